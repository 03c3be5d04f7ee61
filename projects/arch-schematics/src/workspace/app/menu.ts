import type { Project } from '../project';
import { indentAt } from '../syntax/code-style';
import { editText, type TextEdit } from '../text-file';
import { importIntoShell } from './shell';
import { fitShellSpec } from './shell-spec';
import { shellTemplate } from './templates';

/** The `<nav class="arch-menu">` in the root component's template. */
interface Menu {
  readonly file: string;
  /** The whole template, with its comments blanked out. */
  readonly html: string;
  /** Where the element's content starts and ends. */
  readonly start: number;
  readonly end: number;
}

const directives = ['RouterLink', 'RouterLinkActive'].map((name) => ({
  name,
  from: '@angular/router',
  alsoKnownBy: /^RouterModule\b/,
}));

/** The markup of a link in a menu. */
export function menuLink(path: string, label: string): string {
  return `<a routerLink="${escaped(path)}" routerLinkActive ariaCurrentWhenActive="page">${escaped(label)}</a>`;
}

/** The markup of a button in Ionic's tab bar. */
export function tabButton(path: readonly string[], label: string): string {
  const [tab, href] = [path[path.length - 1], `/${path.join('/')}`].map(escaped);
  return `<ion-tab-button tab="${tab}" href="${href}">${escaped(label)}</ion-tab-button>`;
}

/** Adds a link to the menu, unless it is there. Says whether the app has such a menu. */
export function addMenuLink(project: Project, path: string, label: string): boolean {
  const menu = findMenu(project);
  if (!menu) return false;
  if (linksIn(menu).some(({ target }) => target === escaped(path))) return true;
  const isFirst = linksIn(menu).length === 0;
  if (isFirst && !importIntoShell(project, directives)) return false;

  const { file, html, start, end } = menu;
  const outer = indentAt(html, start);
  const indent = `${outer}${outer.includes('\t') ? '\t' : '  '}`;
  const lastLine = /\s*$/.exec(shellTemplate(project)?.text.slice(start, end) ?? '')?.[0] ?? '';
  const greeting = isFirst ? demoteGreeting(html) : [];
  editText(project.tree, file, [
    ...greeting,
    { start: end - lastLine.length, end, text: `\n${indent}${menuLink(path, label)}\n${outer}` },
  ]);
  if (isFirst) fitShellSpec(project, greeting.length > 0);
  return true;
}

/** Has the menu's links to `from`, and to the pages under it, follow a route that moved. */
export function moveMenuLinks(project: Project, from: string, to: string): void {
  const menu = findMenu(project);
  if (!menu) return;
  const old = escaped(from);
  const moved = linksIn(menu).filter(({ target }) => `${target}/`.startsWith(`${old}/`));
  const edits = moved.map(({ start, markup, target }) => ({
    start,
    end: start + markup.length,
    // A menu has no value to give to a param.
    text: to.includes('/:')
      ? ''
      : markup.replace(`"${target}"`, () => `"${escaped(to)}${target.slice(old.length)}"`),
  }));
  editText(project.tree, menu.file, edits);
}

function findMenu(project: Project): Menu | undefined {
  const template = shellTemplate(project);
  if (!template || !('path' in template)) return undefined;
  const html = template.text.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/\S/g, '-'));
  const found = /(<nav\s[^>]*\bclass="(?:[^"]*\s)?arch-menu[\s"][^>]*>)([^]*?)<\/nav\s*>/.exec(
    html,
  );
  if (!found) return undefined;
  const start = found.index + found[1].length;
  return { file: template.path, html, start, end: start + found[2].length };
}

function linksIn({ html, start, end }: Menu): { start: number; markup: string; target: string }[] {
  const links = html.slice(start, end).matchAll(/\s*<a\s[^>]*?routerLink="([^"]*)"[^]*?<\/a\s*>/g);
  return [...links].map((link) => ({
    start: start + link.index,
    markup: link[0],
    target: link[1],
  }));
}

/** The greeting is the app's heading only until there are pages, each with an `<h1>` of its own. */
function demoteGreeting(html: string): TextEdit[] {
  const found = /<h1( class="arch-brand">[^]*?)<\/h1>/.exec(html);
  if (!found) return [];
  return [{ start: found.index, end: found.index + found[0].length, text: `<p${found[1]}</p>` }];
}

function escaped(text: string): string {
  return text.replace(/["&<>@{}]/g, (character) => `&#${character.charCodeAt(0)};`);
}
