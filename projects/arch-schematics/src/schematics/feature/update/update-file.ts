import { SchematicsException } from '@angular-devkit/schematics';
import { type Formatter, formatterFor } from '../../../code/format';
import { unusedTemplates, withoutUsedTemplates } from '../../../code/merge/keep-templates';
import type { SubjectChanges, Subjects } from '../../../code/merge/likeness';
import { isSameCode, mergeCode } from '../../../code/merge/merge-code';
import { firstMarkerLine, type Note, withMarkers } from '../../../code/merge/merge-lines';
import { type Project, readText } from '../../../workspace';
import { indentUnit } from '../../../workspace/syntax/code-style';
import { editText } from '../../../workspace/text-file';

/** What becomes of a file that the user has. Its lines end in `\n`. */
export interface FileUpdate {
  /** With markers, if there are conflicts. */
  readonly text: string;
  /** The lines of the user's file at which both sides have changed the same thing. */
  readonly conflicts: readonly number[];
}

/** Brings into the user's files the difference between two generated texts. */
export class FileUpdater {
  private readonly format: Formatter;

  constructor(
    private readonly project: Project,
    private readonly changes?: SubjectChanges,
  ) {
    this.format = formatterFor(project, '\n', { now: true });
  }

  async isUnedited(path: string, generated: string): Promise<boolean> {
    return isSameCode(path, await this.formatted(path, generated), this.read(path));
  }

  /** `before` is empty for a file that the user has made under the name of a new one. */
  async update(
    path: string,
    before: string,
    after: string,
    subjects?: Subjects,
  ): Promise<FileUpdate> {
    const yours = this.read(path);
    const [base, formatted] = [
      await this.formatted(path, before),
      await this.formatted(path, after),
    ];
    if (yours === base) return { text: formatted, conflicts: [] };
    if (base === formatted || yours === formatted) return { text: yours, conflicts: [] };
    const marker = firstMarkerLine(yours);
    if (marker !== undefined) {
      throw new SchematicsException(
        `${path.slice(1)}:${marker} still has conflict markers. Choose between the versions first. Nothing was written.`,
      );
    }
    if (before === '' && !isSameCode(path, yours, formatted)) {
      return { text: withMarkers({ yours, next: formatted, conflicts: [] }), conflicts: [1] };
    }

    // A file that is laid out as Prettier does it stays so. In any other, new code looks like the user's.
    const isTidy = (await this.tidied(path, yours)) === yours;
    const next = isTidy ? formatted : await this.formatted(path, after, styleIn(path, yours));
    const first = mergeCode(path, { base, yours, next }, subjects, this.changes);
    const lesser = withoutUsedTemplates(path, base, next, first.yours);
    const merged =
      lesser === base
        ? first
        : mergeCode(path, { base: lesser, yours, next }, subjects, this.changes);
    this.tell(path, [...(merged.notes ?? []), ...unusedTemplates(path, base, next, merged.yours)]);
    const finish = (text: string): Promise<string> =>
      isTidy ? this.tidied(path, text) : Promise.resolve(text);
    const { conflicts } = merged;
    const mine = await finish(merged.yours);
    if (conflicts.length === 0) return { text: mine, conflicts };
    return {
      text: withMarkers({ yours: mine, next: await finish(merged.next), conflicts }),
      conflicts,
    };
  }

  /** Gives a file another text. If it was laid out as Prettier does it, it stays so. */
  async rewrite(path: string, text: string): Promise<void> {
    const [present, yours] = [readText(this.project.tree, path), this.read(path)];
    if (text === present) return;
    const isTidy = (await this.tidied(path, yours)) === yours;
    const finished = isTidy ? await this.tidied(path, text) : text;
    editText(this.project.tree, path, [{ start: 0, end: present.length, text: finished }]);
  }

  tell(path: string, notes: readonly Note[]): void {
    for (const { line, message } of notes.toSorted((a, b) => a.line - b.line)) {
      this.project.logger.warn(`${path.slice(1)}:${line}: ${message}`);
    }
  }

  private read(path: string): string {
    return readText(this.project.tree, path).replaceAll('\r\n', '\n');
  }

  private formatted(path: string, text: string, style: object = {}): Promise<string> {
    return this.format(path, text, { ...style, endOfLine: 'lf' });
  }

  /** The user's text may have a syntax error, which is no failure of Prettier's to warn of. */
  private tidied(path: string, text: string): Promise<string> {
    const logger = { ...this.project.logger, warn: () => undefined };
    const format = formatterFor({ tree: this.project.tree, logger }, '\n', { now: true });
    return format(path, text, { endOfLine: 'lf' }).catch(() => text);
  }
}

/** Prettier's settings for the indentation, the quotes and the semicolons of a text. */
function styleIn(path: string, text: string): object {
  const unit = indentUnit(text);
  const [, quote, semicolon] = (path.endsWith('.ts') && /\bfrom (['"]).*?\1(;?)/.exec(text)) || [];
  return {
    ...(unit === '\t' ? { useTabs: true } : unit && { useTabs: false, tabWidth: unit.length }),
    ...(quote && { singleQuote: quote === "'", semi: semicolon === ';' }),
  };
}
