import { createInterface } from 'node:readline';
import type { Flag } from './flags';
import type { Terminal } from './terminal';

/** Asks each flag's question in turn. An empty answer leaves the option to its default. */
export async function ask(
  flags: readonly Flag[],
  { stdin, stdout }: Terminal,
): Promise<Record<string, string>> {
  const answers: Record<string, string> = {};
  if (flags.length === 0) return answers;
  // Not as a terminal, so that the terminal itself edits the line and Ctrl+C ends the process.
  const reader = createInterface({ input: stdin, terminal: false });
  const lines = reader[Symbol.asyncIterator]();
  for (const flag of flags) {
    const choices = flag.value?.includes('|') ? ` (${flag.value.replaceAll('|', ', ')})` : '';
    stdout.write(`${flag.prompt}${choices}${flag.default ? ` [${flag.default}]` : ''} `);
    const line: IteratorResult<string, unknown> = await lines.next();
    if (!line.done && line.value.trim()) answers[flag.key] = line.value.trim();
  }
  reader.close();
  return answers;
}
