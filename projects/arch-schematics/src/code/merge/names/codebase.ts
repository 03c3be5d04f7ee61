import { posix } from 'node:path';
import { type Access, type Declaration, type Names, noNames } from './names';
import { scriptNames } from './script-names';
import { templateNames } from './template-names';

/** Texts by their paths. */
export type Texts = ReadonlyMap<string, string>;

/** The file that a relative import names. */
export function importedPath(importer: string, from: string): string | undefined {
  if (!from.startsWith('.')) return undefined;
  return `${posix.join(posix.dirname(importer), from).replace(/\.[jt]s$/, '')}.ts`;
}

/** The file that a component's `templateUrl` names. */
export function templatePath(component: string, text: string): string | undefined {
  const url = /\btemplateUrl\s*:\s*(['"`])(.*?)\1/.exec(text)?.[2];
  return url && posix.join(posix.dirname(component), url);
}

/** One version of some scripts and templates, and what their names refer to among them. */
export class Codebase {
  private readonly read = new Map<string, Names>();

  constructor(readonly texts: Texts) {}

  namesIn(path: string): Names {
    const text = this.texts.get(path) ?? '';
    const names =
      this.read.get(path) ??
      (path.endsWith('.html') ? templateNames(text) : undefined) ??
      (path.endsWith('.ts') ? scriptNames(text) : noNames());
    this.read.set(path, names);
    return names;
  }

  outer(path: string | undefined, name: string): Declaration | undefined {
    if (path === undefined) return undefined;
    return this.namesIn(path).declarations.find(
      (each) => each.level === 'outer' && each.name === name,
    );
  }

  /** The members of the component that the template in this file belongs to. */
  componentMembers(path: string): Declaration[] | undefined {
    const script = this.scriptOf(path);
    const component = this.namesIn(script).declarations.find(({ code }) =>
      code.startsWith('@Component'),
    );
    return component && this.membersOf(script, component);
  }

  /** The members of the class that an access is on, if that is one of these files' classes. */
  accessible(path: string, { receiver, of }: Access): Declaration[] | undefined {
    const script = this.scriptOf(path);
    const { imports } = this.namesIn(script);
    const name =
      of ??
      this.componentMembers(path)?.find((member) => member.name === receiver)?.holds ??
      // A spec gets its ViewModel from `testViewModel`, and so does not say what it holds.
      imports.find(
        (each) =>
          receiver === 'viewModel' && each.from.startsWith('.') && /ViewModel|Vm$/.test(each.name),
      )?.name;
    const from = imports.find((each) => each.name === name)?.from;
    const home = from === undefined ? script : importedPath(script, from);
    const type = name === undefined ? undefined : this.outer(home, name);
    return home && type?.role === 'class' ? this.membersOf(home, type) : undefined;
  }

  private membersOf(path: string, type: Declaration): Declaration[] {
    return this.namesIn(path).declarations.filter(
      ({ owner, level }) => owner === type && level === 'member',
    );
  }

  private scriptOf(path: string): string {
    if (!path.endsWith('.html')) return path;
    return (
      [...this.texts].find(([script, text]) => templatePath(script, text) === path)?.[0] ?? path
    );
  }
}
