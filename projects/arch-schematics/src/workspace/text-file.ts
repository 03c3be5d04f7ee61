import type { Tree } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';

export type LineEnding = '\n' | '\r\n';

/** Replaces the text from `start` to `end`; without `end`, inserts. Lines end in `\n`. */
export interface TextEdit {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

interface Encoding {
  readonly mark: Buffer;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

function encoding(name: BufferEncoding, ...mark: number[]): Encoding {
  return {
    mark: Buffer.from(mark),
    decode: (bytes) => bytes.toString(name),
    encode: (text) => Buffer.from(text, name),
  };
}

const marked: readonly Encoding[] = [
  encoding('utf8', 0xef, 0xbb, 0xbf),
  encoding('utf16le', 0xff, 0xfe),
  {
    mark: Buffer.from([0xfe, 0xff]),
    decode: (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
];

function open(tree: Tree, path: string): [string, Encoding] {
  const bytes = tree.read(path) ?? Buffer.alloc(0);
  const found =
    marked.find(({ mark }) => bytes.subarray(0, mark.length).equals(mark)) ??
    // Latin-1 maps every byte to itself, so a file in any legacy code page survives an edit.
    encoding(isUtf8(bytes) ? 'utf8' : 'latin1');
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
  if (after !== before) tree.overwrite(path, Buffer.concat([found.mark, found.encode(after)]));
}
