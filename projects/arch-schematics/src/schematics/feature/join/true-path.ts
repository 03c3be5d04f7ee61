import { SchematicsException } from '@angular-devkit/schematics';
import { fileName } from '../../../naming';
import { type Mounted, type Project, readText } from '../../../workspace';
import { declaredPath, setTypedPath } from '../../../workspace/routes/typed-paths';
import { filesMentioning } from '../../../workspace/search';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { entryPaths } from '../files/plan/entry-files';

const paramsOf = (path: readonly string[]): string[] => path.filter((each) => each.startsWith(':'));

/**
 * Runs `mount`, and has the feature's typed paths lead to where it went. They are planned from the
 * spec, which does not know what lies above the route.
 */
export function mountWithTruePath(
  project: Project,
  plan: FeaturePlan,
  mount: () => Mounted,
): Mounted {
  const { conventions, names } = plan.model;
  const file = `${plan.folder}/${fileName(conventions, names.kebab, 'path')}.ts`;
  const declared = declaredPath(project, file);
  const mounted = mount();
  if (!declared) return mounted;
  const address = `/${mounted.path.join('/')}`;
  if (mounted.action === 'asked') {
    if (plan.spec.parent !== undefined && plan.spec.parent !== 'none') {
      project.logger.info(`If that parent has a path, put it before the one in ${file.slice(1)}.`);
    }
    return mounted;
  }

  const [own, given] = [paramsOf(declared), paramsOf(mounted.path)];
  const lost = own.find((param) => !given.includes(param));
  if (lost) {
    throw new SchematicsException(
      `The pages of ${names.labels} read ${lost}, which ${address} does not have. Nothing was written.`,
    );
  }
  const foreign = given.find((param) => !own.includes(param));
  if (foreign && isLinkedTo(project, plan)) {
    throw new SchematicsException(
      `Related pages link to ${names.labels}, and would have no value for ${foreign} in ${address}. ` +
        'Choose a parent without params, or hold the ids in string or number fields. Nothing was written.',
    );
  }
  if (foreign) {
    project.logger.info(
      `${file.slice(1)} leaves out the parent with ${foreign}, so use it for params, and not for links.`,
    );
  }
  setTypedPath(project, file, foreign ? declared : mounted.path);
  return mounted;
}

/** Whether its lists show on other features' pages, or any page names its records. */
function isLinkedTo(project: Project, { folder, model }: FeaturePlan): boolean {
  const { providers, lookup } = entryPaths(model);
  if (readText(project.tree, `${folder}/${providers}`).includes('provideRelated(')) return true;
  const users = [...filesMentioning(project, folder, `${model.names.lookup}()`)].flat();
  return users.some((path) => path !== `${folder}/${lookup}`);
}
