import { findBootstrap } from './app/bootstrap';
import { providedName, providersOf } from './app/provider-graph';
import { likelyFiles } from './likely-files';
import { packagesOf } from './packages';
import type { Project } from './project';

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
