import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';

export type LineEnding = '\n' | '\r\n';

/** Replaces the text from `start` to `end`; without `end`, inserts. Lines end in `\n`. */
export interface TextEdit {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

interface Encoding {
  readonly name: string;
  readonly mark: Buffer;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

function encoding(name: BufferEncoding, ...mark: number[]): Encoding {
  return {
    name,
    mark: Buffer.from(mark),
    decode: (bytes) => bytes.toString(name),
    encode: (text) => Buffer.from(text, name),
  };
}

const marked: readonly Encoding[] = [
  encoding('utf8', 0xef, 0xbb, 0xbf),
  encoding('utf16le', 0xff, 0xfe),
  {
    name: 'utf16be',
    mark: Buffer.from([0xfe, 0xff]),
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
];

function open(tree: Tree, path: string): [string, Encoding] {
  const bytes = tree.read(path) ?? Buffer.alloc(0);
  const claimed =
    marked.find(({ mark }) => bytes.subarray(0, mark.length).equals(mark)) ?? encoding('utf8');
  const found =
    claimed.name === 'utf8' && !isUtf8(bytes)
      ? // Latin-1 maps every byte to itself, so a file in any legacy code page survives an edit.
        encoding('latin1', ...claimed.mark)
      : claimed;
  return [found.decode(bytes.subarray(found.mark.length)), found];
}

/** A file's text without its byte-order mark; empty if there is no such file. */
export function readText(tree: Tree, path: string): string {
  return open(tree, path)[0];
}

export function lineEndingOf(text: string): LineEnding {
  return (text.match(/\r\n/g)?.length ?? 0) * 2 > (text.match(/\n/g)?.length ?? 0) ? '\r\n' : '\n';
}

/** Applies edits that do not overlap, keeping the file's encoding and line endings. */
export function editText(tree: Tree, path: string, edits: readonly TextEdit[]): void {
  const [before, found] = open(tree, path);
  const lineEnding = lineEndingOf(before);
  let after = '';
  let position = 0;
  for (const { start, end = start, text } of [...edits].sort((a, b) => a.start - b.start)) {
    after += before.slice(position, start) + text.replace(/\r?\n/g, lineEnding);
    position = end;
  }
  after += before.slice(position);
  if (found.name === 'latin1') assertEncodable(path, before, after);
  if (after !== before) tree.overwrite(path, Buffer.concat([found.mark, found.encode(after)]));
}

/** The code page of such a file is not known, so only ASCII can be added to it. */
function assertEncodable(path: string, before: string, after: string): void {
  const foreign = after.match(/\P{ASCII}+/gu)?.find((run) => !before.includes(run));
  if (foreign === undefined) return;
  throw new SchematicsException(
    `${path.slice(1)} is not UTF-8, so "${foreign}" cannot be added to it. Save it as UTF-8, and run this again. Nothing was written.`,
  );
}
