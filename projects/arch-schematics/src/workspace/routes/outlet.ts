import { addToShell, askForElement, type ShellElement } from '../app/shell';
import { isInAnyTemplate, shellTemplate, withoutComments } from '../app/templates';
import type { Project } from '../project';

const outlet: ShellElement = {
  tag: 'router-outlet',
  name: 'RouterOutlet',
  from: '@angular/router',
  alsoKnownBy: /^RouterModule\b/,
};

/** Whether the markup has a primary outlet: Angular's, or one like `<ion-router-outlet>`. */
export function hasOutlet(html: string): boolean {
  const tags: string[] = withoutComments(html).match(/<[\w-]*router-outlet\b[^>]*>/g) ?? [];
  return tags.some((tag) => !/\s\[?name\]?=(?!["']primary)/.test(tag));
}

/** Gives pages a place to appear in, unless the shell has one, perhaps inside a layout component. */
export function ensureOutlet(project: Project, appHasPages: boolean): void {
  const html = shellTemplate(project)?.text;
  if (html !== undefined && hasOutlet(html)) return;
  const mayNestOne =
    html === undefined || /<(?!arch-|ng-|router-)\w+-|Outlet/.test(withoutComments(html));
  if (mayNestOne && isInAnyTemplate(project, hasOutlet)) return;
  // A second outlet would take the pages away from one in a library's layout component.
  if (mayNestOne && appHasPages) {
    askForElement(
      project,
      'No <router-outlet> was found; skip this if a library renders one.',
      outlet,
    );
  } else {
    addToShell(project, outlet);
  }
}
