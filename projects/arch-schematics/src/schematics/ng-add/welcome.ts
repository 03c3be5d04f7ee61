import { createHash } from 'node:crypto';
import { findBootstrap } from '../../workspace/app/bootstrap';
import { shellTemplate, templateOf } from '../../workspace/app/templates';
import type { Project } from '../../workspace/project';
import { FileEdit } from '../../workspace/syntax/file-edit';
import { arrayOf } from '../../workspace/syntax/lists';
import { dropUnusedImports } from '../../workspace/syntax/unused-imports';
import { editText } from '../../workspace/text-file';

/** Of the two welcome pages that `ng new` has written from Angular 20.3 to 22. */
const welcomePages = ['a711d5a51ab995f0', '1f35b95335c52b69'];

/** Swaps the CLI's or Nx's welcome page, which fills the window, for a shell. An edited page is kept. */
export function replaceWelcome(project: Project): void {
  const template = shellTemplate(project);
  if (!template || !('path' in template)) return;
  const { path, text } = template;
  const greeting = welcomePages.includes(fingerprint(text))
    ? 'Hello, {{ title() }}'
    : takeNxWelcome(project, text);
  if (greeting === undefined) return;
  editText(project.tree, path, [
    { start: 0, end: text.length, text: shell(greeting, text.includes('<router-outlet')) },
  ]);
}

/** Takes Nx's welcome component out of a shell that shows nothing else, and gives its greeting. */
function takeNxWelcome(project: Project, html: string): string | undefined {
  const app = findBootstrap(project);
  const rest = html.replace(/<\/?router-outlet\s*\/?>|\s+/g, '');
  if (typeof app === 'string' || !/^(<\/?[\w-]*nx-welcome\/?>){1,2}$/.test(rest)) return undefined;
  const { code, component, root } = app;
  const lists = [
    arrayOf(code, code.get(code.metadata(component, 'Component'), 'imports')),
    arrayOf(code, code.get(code.metadata(root, 'NgModule'), 'declarations')),
  ];
  const [list, welcome] =
    lists
      .flatMap((each) => {
        const element = each?.elements.find((item) => /^NxWelcome/.test(item.getText()));
        return each && element ? [[each, element] as const] : [];
      })
      .at(0) ?? [];
  const page = templateOf(code, welcome)?.text ?? '';
  const greeting = /Welcome [\w@./-]+(?=\s*👋)/u.exec(page)?.[0];
  if (!list || !welcome || !greeting || !page.includes('This is a starter component'))
    return undefined;

  // A declared component stays so, or it would not compile. Its file stays too, for the app's spec.
  if (list === lists[0]) {
    const edit = new FileEdit(project, list);
    edit.remove(list, welcome);
    edit.apply();
    dropUnusedImports(project, edit.path, [welcome.getText()]);
  }
  return greeting.replaceAll('@', '&#64;');
}

/** Ignores what a formatter changes, and the links and pictures, which vary between releases. */
function fingerprint(html: string): string {
  const essence = html
    .replace(
      /<svg[^]*?<\/svg\s*>|<\/?router-outlet[^>]*>|href="[^"]*"|\{\s*title:[^}]*link:\s*'https:\/\/angular\.dev[^}]*\}/g,
      '',
    )
    .replace(/[^\p{L}1-9]/gu, '')
    .toLowerCase();
  return createHash('sha256').update(essence).digest('hex').slice(0, 16);
}

/** The greeting stays, because the spec that came with the app looks for it. */
function shell(greeting: string, hasRouter: boolean): string {
  return `<style>
  :host {
    display: block;
    font-family: system-ui, sans-serif;
  }

  header,
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  header {
    column-gap: 1.5rem;
    padding-inline: 1rem;
    border-bottom: 1px solid #8884;
  }

  nav {
    column-gap: 1.25rem;
  }

  .arch-brand {
    margin: 0.75rem 0;
    font-size: 1rem;
    font-weight: 700;
  }

  nav a {
    padding: 0.75rem 0 calc(0.75rem - 2px);
    border-bottom: 2px solid transparent;
    color: inherit;
    text-decoration: none;
  }

  nav a:hover {
    border-color: #8888;
  }

  nav a[aria-current] {
    border-color: currentColor;
  }
</style>

<header>
  <h1 class="arch-brand">${greeting}</h1>
  <!-- Each generated feature and page adds its link to the nav that has this class. -->
  <nav class="arch-menu" aria-label="Main"></nav>
</header>
${hasRouter ? '\n<main>\n  <router-outlet />\n</main>\n' : ''}`;
}
