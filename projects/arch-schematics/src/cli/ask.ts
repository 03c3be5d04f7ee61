import type { Ask } from '../workspace/questions';
import type { Flag } from './flags';

/** Asks each flag's question in turn. An empty answer leaves the option to its default. */
export async function askForFlags(
  flags: readonly Flag[],
  ask: Ask,
): Promise<Record<string, string>> {
  const answers: Record<string, string> = {};
  for (const flag of flags) {
    const choices = flag.value?.includes('|') ? ` (${flag.value.replaceAll('|', ', ')})` : '';
    const answer = await ask(
      `${flag.prompt}${choices}${flag.default ? ` [${flag.default}]` : ''} `,
    );
    if (answer) answers[flag.key] = answer;
  }
  return answers;
}
