import type { Tree } from '@angular-devkit/schematics';
import { inFiles, inTurn, type Refactoring, renaming } from './refactoring';
import { withFiles } from './schematic-runner';
import { ticket } from './updating';

const writing = (paths: RegExp, today: RegExp, older: string) => (path: string, text: string) =>
  paths.test(path) ? text.replace(today, older) : text;

/** How templates of another release might differ from today's. Each gives code that compiles. */
export const olderTemplates = {
  'a wrapper that has gone': writing(
    /page\.html$/,
    /<(dl|table)\b[^]*<\/\1>/,
    '<div class="frame">$&</div>',
  ),
  'no wrapper yet': writing(/page\.html$/, /<div class="arch-actions">([^]*?)<\/div>/, '$1'),
  'another element': writing(/detail-page\.html$/, /(?<=<\/?)dl\b/g, 'div'),
  'no status yet': writing(/page\.html$/, /<span role="status"[^]*?<\/span\s*>/, ''),
  'more markup for a failure': writing(
    /page\.html$/,
    /@if \(vm\.remove\.failure\(\); as failure\) \{/,
    '$&<p role="alert">Sorry.</p>',
  ),
  'other classes': writing(/\.html$/, /arch-(number|prose)/g, 'old-$1 old'),
  'another name of a template': writing(
    /page\.html$/,
    /(?<=#|empty: |\[empty\]=")empty\b/g,
    'nothing',
  ),
  'another name of a member': writing(/page\.(ts|html)$/, /\benumLabels\b/g, 'labels'),
  'another name of a parameter': writing(/repository\.ts$/, /\bdraft\b/g, 'data'),
  'no change detection': writing(
    /page\.ts$/,
    /ChangeDetectionStrategy, |\s*changeDetection: .*/g,
    '',
  ),
  'a member that has gone': writing(
    /view-model\.ts$/,
    /extends ViewModel \{/,
    '$&\n  readonly openedAt = Date.now();',
  ),
};

const beforeEnd = (code: string) => (text: string) => text.replace(/\}\s*$/, `\n  ${code}\n}\n`);

/** Edits that come to rely on generated code, or take away what new code may rely on. */
export const ownCode = {
  'a column': inFiles(/ticket-list-page\.html/, (text) =>
    text.replace(/<\/th>/, '$&<th>Key</th>').replace(/<\/td>/, '$&<td>{{ ticket.id }}</td>'),
  ),
  'a count of the rows': renaming(
    /(let tickets;[^]*?)<table/,
    '$1{{ tickets.length }}<table',
    /ticket-list-page\.html/,
  ),
  'uses of pipes and members': inFiles(/ticket-detail-page\.html/, (text) => {
    const uses = [' | number', ' | date', ' | json']
      .filter((pipe) => text.includes(pipe))
      .map((pipe) => `1${pipe}`);
    const members = text.match(/\b(enumLabels|labels|vm\.\w+Lookup|vm\.remove)\b/g) ?? [];
    return `${text}<footer>${[...uses, ...members].map((use) => `{{ ${use} }}`).join(' ')}</footer>\n`;
  }),
  'pipes taken out': inTurn(
    renaming(/ \| (number|date)\b(: '\w+')?/g, '', /ticket-list-page\.html/),
    renaming(
      /import .* from '@angular\/common';\n|\s*(Decimal|Date)Pipe,(?![^;]*from)/g,
      '',
      /ticket-list-page\.ts/,
    ),
  ),
  'marks for translation': renaming(/<(th|dt|h1)\b/g, '<$1 i18n', /ticket-.*\.html/),
  'comments on the fields': renaming(
    /^ {2}readonly \w+\??:/gm,
    '  /** Agreed. */\n$&',
    /domain\/ticket\.ts/,
  ),
  'a method': inFiles(
    /ticket-list-view-model\.ts/,
    beforeEnd('label(): string { return "Mine"; }'),
  ),
  'a builder in place of the constant': inFiles(/ticket-form\.ts/, (text) =>
    text.replace(/const fb = .*/, '').replace(/\bfb\./g, 'new FormBuilder().nonNullable.'),
  ),
  'a file that uses a use case': (tree: Tree) =>
    withFiles(
      tree,
      tree.exists(`${ticket}/domain/delete-ticket.ts`)
        ? {
            [`${ticket}/bulk.ts`]:
              "import { DeleteTicket } from './domain/delete-ticket';\n\nexport const bulk = [DeleteTicket];\n",
          }
        : {},
    ),
} satisfies Record<string, Refactoring>;
