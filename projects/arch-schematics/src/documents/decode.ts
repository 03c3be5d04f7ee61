import { SchematicsException } from '@angular-devkit/schematics';
import { isUtf8 } from 'node:buffer';

/** The text of a file in UTF-8 or UTF-16, with `\n` for every line ending. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const lines = new TextDecoder().decode(bytes).split('\uFFFD', 1)[0].split('\n');
    throw new SchematicsException(
      `${name}:${lines.length}: This is not UTF-8, and its code page cannot be told. Save the file as UTF-8.`,
    );
  }
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    throw new SchematicsException(
      `${name}: This is not text in UTF-8 or UTF-16. Save the file as UTF-8.`,
    );
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** By the byte-order mark, or else by the zero byte that UTF-16 gives the first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
