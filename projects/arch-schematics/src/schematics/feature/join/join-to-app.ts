import type { SourceFile } from '../../../code';
import {
  addFeatureProviders,
  ensureHttpClient,
  oncePerRun,
  type Project,
} from '../../../workspace';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { ensureStylesheets } from './app-stylesheet';
import { noteReleasedDetails } from './released-details';

const ensureHttpClientOnce = oncePerRun(ensureHttpClient);

/**
 * Gives the app what a feature's files need of it: root providers, `HttpClient` and the
 * stylesheet. Call it once the files are written. A second call changes nothing.
 */
export async function joinToApp(project: Project, plan: FeaturePlan): Promise<void> {
  const { model, layers, files } = plan;
  const hasPages = layers.includes('presentation');
  const readsApi = hasPages && model.targets.some(({ spec }) => spec.api !== undefined);
  if (usesApi(plan) || readsApi) ensureHttpClientOnce(project);
  // Where the app's providers cannot be edited, the feature's routes list these.
  if (model.providesAtRoot || !hasPages) {
    // A file that the user has moved was joined to the app before.
    const inPlace = files.filter(({ path }) => project.tree.exists(path));
    addFeatureProviders(project, inPlace.flatMap(providersIn));
  }
  if (!hasPages) return;
  await ensureStylesheets(project, plan.model);
  noteReleasedDetails(project, model);
}

export function usesApi({ model, layers }: FeaturePlan): boolean {
  return model.usesHttp && layers.some((layer) => layer !== 'domain');
}

/** The feature's own providers, or those that the plan adds to a feature that it refers to. */
function providersIn({ path, content }: SourceFile): { name: string; file: string }[] {
  const name = path.endsWith('.providers.ts') && /export function (provide\w+)/.exec(content)?.[1];
  return name ? [{ name, file: path }] : [];
}
