import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { filesOf, withFiles } from './schematic-runner';
import { type Edit, ticket } from './updating';

/** An edit of an app that changes nothing of what it does. */
export type Refactoring = (tree: Tree) => Tree;

const codeOf = (tree: Tree) =>
  Object.entries(filesOf(tree)).filter(([path]) => /^\/src\/.*\.(ts|html)$/.test(path));

/** Edits each script and template whose path fits. */
export function inFiles(paths: RegExp, edit: Edit): Refactoring {
  return (tree) =>
    withFiles(
      tree,
      Object.fromEntries(
        codeOf(tree).flatMap(([path]) => (paths.test(path) ? [[path, edit]] : [])),
      ),
    );
}

export function renaming(name: RegExp, to: string, paths = /ticket|issue|app\./): Refactoring {
  return inFiles(paths, (text) => text.replace(name, to));
}

export function inTurn(...steps: Refactoring[]): Refactoring {
  return (tree) => steps.reduce((current, step) => step(current), tree);
}

/** Moves the feature's files whose paths fit, and mends the paths in all code, as an editor does. */
export function moving(from: RegExp, to: string): Refactoring {
  const moved = (path: string) =>
    path.startsWith(`${ticket}/`)
      ? posix.join(ticket, path.slice(ticket.length + 1).replace(from, to))
      : path;
  return (tree) => {
    const changes = codeOf(tree).flatMap(([path, text]) => {
      const mended = text.replace(
        /(from |import\(|templateUrl: )'(\.[^']*)'/g,
        (_, lead: string, url: string) => {
          const target = posix.join(posix.dirname(path), url.endsWith('.html') ? url : `${url}.ts`);
          const relative = posix.relative(posix.dirname(moved(path)), moved(target));
          return `${lead}'${relative.replace(/^(?!\.)/, './').replace(/\.ts$/, '')}'`;
        },
      );
      return [
        [path, null],
        [moved(path), mended],
      ];
    });
    return withFiles(tree, Object.fromEntries(changes));
  };
}

export function inlining(components: RegExp): Refactoring {
  return (tree) => {
    const changes = codeOf(tree).flatMap(([path, text]) => {
      const [property, url] = /templateUrl: '(.*)'/.exec(text) ?? [];
      if (!property || !url || !components.test(path)) return [];
      const file = posix.join(posix.dirname(path), url);
      const markup = tree
        .readText(file)
        .replaceAll('\\', '\\\\')
        .replace(/^(?=.)/gm, '    ');
      return [
        [file, null],
        [path, text.replace(property, () => `template: \`\n${markup}  \``)],
      ];
    });
    return withFiles(tree, Object.fromEntries(changes));
  };
}

/** A variable, as opposed to a property, a word of prose or a part of a path. */
const variable = (name: string) =>
  new RegExp(
    `(?<=(?:[(,!?=[{]|\\blet|\\bconst|&&|\\|\\||\\breturn|=>|\\btrack|\\bof|"|: |\\.\\.\\.)\\s*)${name}\\b(?=[.,);:!]|\\?[.:]| of | &&| =)`,
    'g',
  );

export const refactorings = {
  'a renamed loop variable': renaming(variable('ticket'), 'row', /(list|detail)-page\.html/),
  'a renamed vm': renaming(/\bvm\b/g, 'model', /ticket-(list|form|detail)-page\.(ts|html)/),
  'renamed parameters': inTurn(
    renaming(variable('value'), 'entered', /ticket-form\.ts/),
    renaming(variable('ticket'), 'stored', /ticket-form\.ts/),
    renaming(variable('ticket'), 'each', /list-view-model\.ts/),
  ),
  'renamed constants': inTurn(
    renaming(/\bfb\b/g, 'builder'),
    renaming(/\bsaved\b(?=\??\.\w|\]| =)/g, 'found', /form-page\.spec/),
  ),
  'renamed members of a ViewModel': inTurn(
    renaming(/(?<=(readonly |this\.|vm\.|model\.|viewModel\.))list\b/g, 'state', /ticket-list-/),
    renaming(/(?<=(readonly |this\.|vm\.|model\.|viewModel\.))tickets\b/g, 'rows', /ticket-list-/),
  ),
  'renamed classes': inTurn(
    renaming(/\bTicket(List|Form|Detail)Page\b/g, 'Issue$1Screen'),
    renaming(/\bTicket(List|Form|Detail)ViewModel\b/g, 'Issue$1ViewModel'),
    renaming(/\b(Http|InMemory|)TicketRepository\b/g, '$1TicketStore'),
  ),
  'a renamed entity': renaming(
    /(?<![.'>]|The )\bTicket(Draft)?\b(?! not| saved| deleted)/g,
    'Issue$1',
  ),
  'renamed functions': renaming(/\b(create|to)Ticket(Form|Draft|FormValue)\b/g, '$1My$2'),
  'an interface turned into a type': renaming(
    /export interface (\w+) \{([^]*?)\n\}/,
    'export type $1 = {$2\n};',
    /domain\/(ticket|issue)\.ts/,
  ),
  'a function turned into a constant': renaming(
    /export function (to\w+)(\([^)]*\): \w+) \{([^]*?)\n\}/g,
    'export const $1 = $2 => {$3\n};',
    /ticket-form\.ts/,
  ),
  'moved pages': moving(/^presentation\/(form|list)\//, 'pages/'),
  'a renamed template': moving(/detail-page\.html$/, 'details.html'),
  'an entity moved out of the feature': moving(/^domain\/ticket\.ts$/, '../../model/issue.ts'),
  'moved providers, samples and specs': moving(
    /^(?:.*\/)?([^/]*(providers|samples|spec)\.ts)$/,
    'rest/$1',
  ),
  'inlined templates': inlining(/ticket-/),
} satisfies Record<string, Refactoring>;
