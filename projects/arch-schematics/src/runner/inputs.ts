import { readBytes, readDocument } from '../documents/read-document';
import type { FeatureSpec } from '../spec/feature-spec';
import { readSpec, specLimits } from '../spec/read-spec';
import type { Settings } from '../workspace/workspace-file';
import { asInput } from './explain';
import { CommandError } from './failure';
import type { Terminal } from './terminal';

/** A document as bytes, and what messages call it. */
export interface Input {
  readonly bytes: Uint8Array;
  readonly name: string;
}

export function fileInput(path: string): Input {
  return { name: path, bytes: asInput(() => readBytes(path, path, specLimits)) };
}

/** Reads a file, or standard input for `-`. */
export async function openInput(path: string, { stdin }: Terminal): Promise<Input> {
  if (path !== '-') return fileInput(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    // Enough for the reader to refuse it, without waiting for an end that may never come.
    if (size > specLimits.bytes) break;
  }
  return { name: 'standard input', bytes: Buffer.concat(chunks) };
}

export function specIn({ bytes, name }: Input): FeatureSpec {
  return asInput(() => readSpec(bytes, name));
}

export function optionsIn({ bytes, name }: Input): Settings {
  const { value } = asInput(() => readDocument(bytes, name, specLimits));
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new CommandError(
      'invalid',
      `${name}: Expected an object, such as { "name": "product" }.`,
    );
  }
  return Object.fromEntries(Object.entries(value).filter(([key]) => key !== '$schema'));
}
