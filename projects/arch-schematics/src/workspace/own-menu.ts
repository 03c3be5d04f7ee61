import { menuLink, tabButton } from './app/menu';
import { type LikelyFile, likelyFiles } from './likely-files';
import type { Project } from './project';
import { isEntryPath } from './routes/exposure';
import { childrenOf, pathOf, type Trail } from './routes/matching';
import { type RouteNode, segmentsOf } from './routes/route-tree';
import { openRouter, type Router } from './routes/router';
import { findTabs } from './routes/tabs';

type Path = readonly string[];

const menuNames =
  /nav|menu|side|drawer|header|toolbar|layout|shell|tabs|links|items|pages|constants|^app\b/i;
const routeKeys = /\b(component|loadComponent|loadChildren|redirectTo)\s*:/;
const inMarkup = /\s(?:\[routerLink\]="\[?\s*'|(?:routerLink|href)=")([^'"]*)/g;
const inData = /\b(?:\w*[lL]ink|route|url|path|href|to)['"]?\s*:\s*\[?\s*['"`]([^'"`]*)/g;
const labelKeys = /\b(title|label|name|text|icon)['"]?\s*:/;

/** Says how to link to a new page from a menu that `ng add` did not write. Nothing if it is linked. */
export function menuAdvice(project: Project, path: Path, label: string): string | undefined {
  const url = `/${path.join('/')}`;
  const files = likelyFiles(project, menuNames)
    .filter(({ text }) => !routeKeys.test(text))
    .map((file) => ({ ...file, targets: targetsIn(file) }));
  if (files.some(({ targets }) => targets.includes(url))) return undefined;

  const router = openRouter(project);
  const tab = typeof router !== 'string' && tabAdvice(router, path, label);
  if (tab) return tab;
  const others = typeof router === 'string' ? [] : sectionsAmong(router.routes, []);
  const menu = mainMenu(
    files,
    others.filter((section) => !isUnder(path, section)),
  );
  const hasLinks = files.some(({ text, targets }) => targets.length || /\[routerLink]/.test(text));
  const advice = menu
    ? `The app's is in ${menu.slice(1)}: add an entry there.`
    : hasLinks
      ? "Add an entry to the app's."
      : `Add a link to the app's shell: ${menuLink(url, label)}`;
  return `No menu leads to ${url} yet. ${advice}`;
}

function tabAdvice(router: Router, path: Path, label: string): string | undefined {
  const tabs = findTabs(router);
  const prefix = tabs && pathOf(tabs.trail);
  if (!tabs || prefix?.length !== path.length - 1 || !isUnder(path, prefix)) return undefined;
  const { template } = tabs;
  const file = 'path' in template ? template.path : template.literal.getSourceFile().fileName;
  return `No tab leads to /${path.join('/')} yet. Add this to the <ion-tab-bar> in ${file.slice(1)}: ${tabButton(path, label)}`;
}

/** The paths that a file has in its links, or in a list of labelled entries. */
function targetsIn({ text }: LikelyFile): string[] {
  const found = [
    ...text.matchAll(inMarkup),
    ...(labelKeys.test(text) ? text.matchAll(inData) : []),
  ];
  const paths = found.map(
    ([, target]) => `/${segmentsOf(target.replace(/^#|\?.*/g, '')).join('/')}`,
  );
  return [...new Set(paths)];
}

/** A name proves nothing, so it must lead to most of the app's sections, and more than any other. */
function mainMenu(
  files: readonly { path: string; targets: readonly string[] }[],
  sections: readonly Path[],
): string | undefined {
  const [best, next] = files
    .flatMap(({ path, targets }) => {
      const reached = targets.flatMap((target) =>
        sections.filter((section) => isUnder(segmentsOf(target), section)),
      );
      return new Set(reached).size * 2 > sections.length ? { path, links: reached.length } : [];
    })
    .sort((a, b) => b.links - a.links) as ({ path: string; links: number } | undefined)[];
  return best && best.links > (next?.links ?? 0) ? best.path : undefined;
}

/** The paths that a main menu would lead to: those of the pages and lazy parts inside the layouts. */
function sectionsAmong(routes: readonly RouteNode[], above: Trail): Path[] {
  return routes.flatMap((route) => {
    const { segments, isRedirect, isLazy, children } = route;
    if (!segments || isRedirect || isEntryPath(segments)) return [];
    const trail = [...above, route];
    if (children && (!isLazy || segments.length === 0))
      return sectionsAmong(childrenOf(route), trail);
    const path = pathOf(trail);
    // Such a path leads to one record, unless it is the only way into its section.
    const isDetail =
      segments.some((segment) => segment.startsWith(':')) &&
      routes.some((other) => other.segments?.length === 1 && other.segments[0] === segments[0]);
    return segments.length === 0 || path.includes('**') || isDetail ? [] : [path];
  });
}

function isUnder(path: Path, section: Path): boolean {
  return section.every((segment, index) =>
    segment.startsWith(':') ? index < path.length : segment === path[index],
  );
}
