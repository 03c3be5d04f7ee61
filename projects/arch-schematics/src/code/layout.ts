import type { Tree } from '@angular-devkit/schematics';
import { parse } from 'jsonc-parser';
import type { Options } from 'prettier';
import { readText } from '../workspace';

const followed = [
  'printWidth',
  'tabWidth',
  'useTabs',
  'semi',
  'singleQuote',
  'trailingComma',
  'bracketSpacing',
  'bracketSameLine',
  'arrowParens',
];

/**
 * The layout of a workspace that has no Prettier installed: Angular's defaults, then
 * `.editorconfig`, then any Prettier settings kept as JSON.
 */
export function readLayout(tree: Tree, path: string): Options {
  const json = (file: string): Record<string, unknown> | undefined =>
    parse(readText(tree, file)) as Record<string, unknown> | undefined;
  const settings =
    json('/package.json')?.['prettier'] ?? json('/.prettierrc') ?? json('/.prettierrc.json');
  const editor = editorConfig(readText(tree, '/.editorconfig'), path);
  return {
    printWidth: Number(editor.get('max_line_length')) || 100,
    tabWidth: Number(editor.get('indent_size')) || 2,
    useTabs: editor.get('indent_style') === 'tab',
    singleQuote: editor.get('quote_type') !== 'double',
    ...Object.fromEntries(Object.entries(settings ?? {}).filter(([key]) => followed.includes(key))),
  };
}

/** The settings of the sections `[*]`, `[*.ext]` and `[*.{ext,other}]`. */
function editorConfig(text: string, path: string): Map<string, string> {
  const settings = new Map<string, string>();
  let applies = false;
  for (const line of text.split('\n').map((untrimmed) => untrimmed.trim())) {
    const [, name, value] = /^(\w+)\s*=\s*(\w+)/.exec(line) ?? [];
    if (line.startsWith('[')) {
      const extensions = /^\[\*\.\{?([\w, ]+)\}?\]$/.exec(line)?.[1].split(/, ?/) ?? [];
      applies = line === '[*]' || extensions.some((extension) => path.endsWith(`.${extension}`));
    } else if (applies && name) settings.set(name, value);
  }
  return settings;
}
