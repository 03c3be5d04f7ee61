import { addMenuLink } from './app/menu';
import { menuAdvice } from './own-menu';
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
  const advice = !quiet && menuAdvice(project, path, label);
  if (advice) project.logger.info(advice);
}
