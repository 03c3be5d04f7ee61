import { addMenuLink, menuLink } from './app/menu';
import { findOwnMenu } from './connections';
import type { Project } from './project';
import type { Mounted } from './routes/add-route';
import { addHomeRedirect } from './routes/home-route';

export interface ShellLink {
  readonly label: string;
  /** Whether `/` should lead there, if it leads nowhere yet. */
  readonly mayBeHome?: boolean;
  readonly quiet?: boolean;
}

/** Puts new pages in the menu that `ng add` wrote. In any other shell, says what to add. */
export function linkFromShell(
  project: Project,
  { action, path }: Mounted,
  { label, mayBeHome, quiet }: ShellLink,
): void {
  if (path.some((segment) => segment.startsWith(':'))) return;
  const url = `/${path.join('/')}`;
  if (action !== 'asked' && addMenuLink(project, url, label)) {
    if (mayBeHome) addHomeRedirect(project, path);
    return;
  }
  if (quiet) return;
  const menu = findOwnMenu(project);
  if (['"', "'"].some((quote) => menu?.text.includes(`${url}${quote}`))) return;
  const advice = menu
    ? `The app's seems to be in ${menu.path.slice(1)}: add a link there.`
    : `Add a link to the app's shell: ${menuLink(url, label)}`;
  project.logger.info(`No menu leads to ${url} yet. ${advice}`);
}
