import { conflictsOf, isForced } from '../../code';
import { keptFiles } from '../../feature-parts/rerun';
import {
  addRoute,
  settlePlace,
  changesRoute,
  ensureNotFoundRoute,
  linkFromShell,
  type Mounted,
  noteAddress,
  noteToasts,
  noteTranslations,
  type Project,
  seeToProxy,
} from '../../workspace';
import type { Settings } from '../../workspace/workspace-file';
import { sharedApiUrl } from './model/api-url';
import { writtenApiUrl } from './spec/related/written-api-url';
import { noteOlderStylesheets } from './join/app-stylesheet';
import { assertDomainFits } from './join/earlier-domain';
import { routeOf } from './join/feature-route';
import { joinToApp, usesApi } from './join/join-to-app';
import { mountWithTruePath } from './join/true-path';
import { apiNotes, lockNotes, pageNotes } from './files/plan/notes';
import type { FeaturePlan } from './files/plan/plan-feature';
import { writeFeature } from './saved/save-feature';
import type { Source } from './saved/source';

export { joinToApp };

export interface GenerateOptions {
  readonly force?: boolean;
  readonly proxy?: string;
  /** The description that the spec came from, which `--update` reads again. */
  readonly source?: Source;
  /** Leaves out the address, and the advice that is the same for every feature. Warnings stay. */
  readonly quiet?: boolean;
  /** The command that runs the generator again, with these flags too. */
  readonly rerun: (flags: Settings) => string;
}

/** Writes a planned feature, and joins it to the app. Gives its route, if it has pages. */
export async function generateFeature(
  project: Project,
  plan: FeaturePlan,
  options: GenerateOptions,
): Promise<Mounted | undefined> {
  const { model, folder, layers, skipTests, files } = plan;
  const { proxy, rerun, quiet } = options;
  const hasPages = layers.includes('presentation');
  const wish = routeOf(project, plan, rerun);

  // A run that only moves the route or adds a proxy must not cost the user their edits.
  const keepsFiles =
    !isForced(options) &&
    conflictsOf(project, files).length > 0 &&
    (hasPages
      ? !wish.isNew && (proxy !== undefined || changesRoute(project, wish))
      : proxy !== undefined);

  if (keepsFiles) {
    project.logger.info(keptFiles);
  } else {
    if (hasPages) assertDomainFits(project, model, files);
    await writeFeature(project, plan, options);
    await joinToApp(project, plan);
    if (hasPages) noteOlderStylesheets(project, plan);
    for (const note of [...apiNotes(model), ...lockNotes(model)]) project.logger.info(note);
    if (!quiet) for (const note of plan.notes) project.logger.info(note);
  }
  const route = hasPages ? await settlePlace(project, wish) : undefined;
  const mounted = route && mountWithTruePath(project, plan, () => addRoute(project, route));
  const written =
    keepsFiles && proxy !== undefined ? writtenApiUrl(project, model, folder) : undefined;
  const api = written?.length ? written : usesApi(plan) ? sharedApiUrl(model) : undefined;
  if (!quiet || proxy !== undefined)
    seeToProxy(project, { api, proxy, pages: mounted?.path, rerun });
  if (!mounted) return undefined;

  if (!keepsFiles) for (const note of pageNotes(model, !skipTests)) project.logger.warn(note);
  if (wish.isNew && !project.isLibrary) {
    linkFromShell(project, mounted, { label: model.names.Labels, mayBeHome: true, quiet });
    ensureNotFoundRoute(project);
    if (!quiet) noteToasts(project);
    if (!quiet) noteTranslations(project, wish.file);
  }
  if (mounted.action !== 'asked' && !quiet) {
    noteAddress(project, `/${mounted.path.join('/')}`, mounted.url);
  }
  return mounted;
}
