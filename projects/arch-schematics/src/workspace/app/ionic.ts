import { hasPackage, installedVersion, packagesOf } from '../packages';
import { appsAmong, type Project, projectsBeside } from '../project';
import { findBootstrap } from './bootstrap';
import { providedName, providersOf } from './provider-graph';
import { shellTemplate, withoutComments } from './templates';

/** How an Ionic app imports Ionic's components. */
export interface Ionic {
  readonly from: string;
  /** `IonicModule` and the standalone components cannot be mixed in one app. */
  readonly usesModule: boolean;
}

const ionic = '@ionic/angular';

/** Nothing unless the project is an Ionic app, or a library whose apps all are. */
export function readIonic(project: Project): Ionic | undefined {
  const { tree } = project;
  if (!hasPackage(tree, ionic)) return undefined;
  const apps = project.isLibrary ? appsAmong(projectsBeside(project)) : [project];
  if (apps.length === 0 || !apps.every(hasIonicShell)) return undefined;

  const usesModule = apps.some(providesModule);
  const major = Number(/\d+/.exec(installedVersion(tree, ionic) ?? packagesOf(tree)[ionic])?.[0]);
  // Version 9 made the standalone components the main entry point.
  const [forModule, forStandalone] = major < 9 ? ['', '/standalone'] : ['/lazy', ''];
  return { from: ionic + (usesModule ? forModule : forStandalone), usesModule };
}

function hasIonicShell(app: Project): boolean {
  return /<ion-(app|router-outlet)[\s/>]/.test(withoutComments(shellTemplate(app)?.text ?? ''));
}

function providesModule(project: Project): boolean {
  const app = findBootstrap(project);
  if (typeof app === 'string') return false;
  return providersOf(app.code, app.root).some((each) =>
    /^IonicModule\b/.test(providedName(app.code, each) ?? ''),
  );
}
