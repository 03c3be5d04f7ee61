import { lineAt, type Note } from './merge-lines';
import { Codebase } from './names/codebase';
import type { Names } from './names/names';

const templates = /[ \t]*<ng-template\s+#([\w$]+)(?:(?!<ng-template)[^])*?<\/ng-template\s*>\n?/g;

/**
 * The base without each `<ng-template>` that the merge took away though its result still uses it.
 * Merged from that, the template counts as the user's own, and stays.
 */
export function withoutUsedTemplates(
  path: string,
  base: string,
  next: string,
  merged: string,
): string {
  const dropped = droppedTemplates(base, next);
  if (dropped.length === 0) return base;
  const { roots, declarations } = namesIn(path, merged);
  const used = [...roots, ...declarations.flatMap(({ uses }) => uses)].map(({ name }) => name);
  return base.replace(templates, (template, name: string) =>
    dropped.includes(name) && used.includes(name) ? '' : template,
  );
}

/** Points at each template that the user has edited and that nothing shows after the merge. */
export function unusedTemplates(path: string, base: string, next: string, merged: string): Note[] {
  const dropped = droppedTemplates(base, next);
  if (dropped.length === 0) return [];
  return namesIn(path, merged)
    .declarations.filter(
      ({ name, role, uses }) => role.startsWith('#') && dropped.includes(name) && uses.length === 0,
    )
    .map(({ name, start }) => ({
      line: lineAt(merged, start),
      message:
        `Nothing shows the template #${name} any more, whichever version you choose.` +
        (name === 'failed'
          ? ' Move your wording to the inputs of <arch-load-state>, or to a failure component for withAsyncViews.'
          : ''),
    }));
}

function droppedTemplates(base: string, next: string): string[] {
  const [before, after] = [base, next].map((text) =>
    [...text.matchAll(/<ng-template\s+#([\w$]+)/g)].map(([, name]) => name),
  );
  return before.filter((name) => !after.includes(name));
}

function namesIn(path: string, text: string): Names {
  return new Codebase(new Map([[path, text]])).namesIn(path);
}
