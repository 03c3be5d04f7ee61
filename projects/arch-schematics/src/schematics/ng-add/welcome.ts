import { createHash } from 'node:crypto';
import { shellTemplate } from '../../workspace/app/templates';
import type { Project } from '../../workspace/project';
import { editText } from '../../workspace/text-file';

/** Of the two welcome pages that `ng new` has written from Angular 20.3 to 22. */
const welcomePages = ['a711d5a51ab995f0', '1f35b95335c52b69'];

/** Swaps the CLI's welcome page, which fills the window, for a shell. An edited page is kept. */
export function replaceWelcome(project: Project): void {
  const template = shellTemplate(project);
  if (!template || !('path' in template)) return;
  const { path, text } = template;
  if (!welcomePages.includes(fingerprint(text))) return;
  editText(project.tree, path, [
    { start: 0, end: text.length, text: shell(text.includes('<router-outlet')) },
  ]);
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

/** The greeting stays, because the spec that `ng new` writes looks for it. */
function shell(hasRouter: boolean): string {
  return `<style>
  :host {
    display: block;
    font-family: system-ui, sans-serif;
  }

  header {
    padding: 0.75rem 1rem;
    border-bottom: 1px solid #8884;
  }

  h1 {
    margin: 0;
    font-size: 1rem;
  }
</style>

<header>
  <h1>Hello, {{ title() }}</h1>
</header>
${hasRouter ? '\n<main>\n  <router-outlet />\n</main>\n' : ''}`;
}
