import { posix } from 'node:path';
import { findBootstrap } from './app/bootstrap';
import { providedName, providersOf } from './app/provider-graph';
import { withoutComments } from './app/templates';
import { packagesOf } from './packages';
import type { Project } from './project';
import { shallowFiles } from './search';
import { readText } from './text-file';

const toastPackages = [
  'ngx-toastr',
  '@ngxpert/hot-toast',
  '@ngneat/hot-toast',
  'ngx-sonner',
  'ng-angular-popup',
  'angular2-toaster',
];
const toastCode =
  /\b(MatSnackBar|NzMessageService|NzNotificationService|NbToastrService|TuiAlertService|ToastController|p-toast|\w*(?:Toast|Toaster|Toastr|Snack[bB]ar|Notification|Alert)s?Service)\b/;
const translationPackages = [
  '@ngx-translate/core',
  '@jsverse/transloco',
  '@ngneat/transloco',
  'angular-i18next',
];

/** Says how to show arch-lib's messages in the app's own toasts, if it has any and does not yet. */
export function noteToasts(project: Project): void {
  const files = likelyFiles(project, /toast|snack|notif|alert|messag|error|interceptor|^app\b/i);
  if (files.some(({ text }) => /\bAppStatus\b[^]*\.listen\(/.test(text))) return;
  const packages = packagesOf(project.tree);
  const name =
    toastPackages.find((each) => each in packages) ??
    files.map(({ text }) => toastCode.exec(text)?.[1]).find(Boolean);
  if (!name) return;
  project.logger.info(
    `The app has its own toasts (${name}), while arch-lib's messages show in <arch-status />. To use yours, remove that ` +
      "element, and in the root component's constructor pass them on: inject(AppStatus).listen(({ level, text }) => …)",
  );
}

/** Says that new pages are not yet part of the app's translations, if it has any. */
export function noteTranslations(project: Project, routesFile: string): void {
  const { logger } = project;
  const titles = `The pages' titles, in ${routesFile.slice(1)}, and their texts are plain English.`;
  const app = findBootstrap(project);
  const hasStrategy =
    typeof app !== 'string' &&
    providersOf(app.code, app.root).some(
      (each) => providedName(app.code, each) === 'TitleStrategy',
    );
  const packages = packagesOf(project.tree);
  const translator =
    translationPackages.find((each) => each in packages) ??
    ('i18n' in project.config ? '@angular/localize' : undefined);
  if (hasStrategy) {
    logger.info(
      `${titles} The app's TitleStrategy gets those titles: if it translates them, put its keys there.`,
    );
  } else if (translator) {
    logger.info(`${titles} Translate them with ${translator}, as the app's other pages are.`);
  }
}

/** The file that looks most like the main menu: markup with links, or a list of entries. */
export function findOwnMenu(project: Project): { path: string; text: string } | undefined {
  const links = /\brouterLink\b(?!Active)|\b(?:link|route|url|state|path)['"]?\s*:\s*\[?['"]/g;
  const isNamed = (path: string): boolean => /nav|menu|sidebar/i.test(posix.basename(path));
  const candidates = likelyFiles(project, /nav|menu|sidebar|header|toolbar|layout|shell|^app\b/i)
    .filter(({ path }) => !/rout(es|ing)/.test(posix.basename(path)))
    .filter(
      ({ path, text }) =>
        isNamed(path) || /<(nav|header|[\w-]+-(nav|menu|toolbar)[\w-]*)[\s>]/.test(text),
    )
    .map((file) => ({ ...file, count: file.text.match(links)?.length ?? 0 }))
    .filter(({ count }) => count > 0);
  return candidates.sort((a, b) => b.count - a.count).at(0);
}

function likelyFiles(project: Project, names: RegExp): { path: string; text: string }[] {
  return [...shallowFiles(project, names, /^(features|i18n)$/)]
    .filter((path) => /(?<!\.spec|\.test)\.(ts|html|json)$/.test(path))
    .map((path) => ({ path, text: withoutComments(readText(project.tree, path)) }));
}
