import type { SchematicContext } from '@angular-devkit/schematics';
import { createInterface, type Interface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';

/** Prints a question, and gives the line that answers it: an empty one once input has ended. */
export type Ask = (question: string) => Promise<string>;

/** A context in which someone can answer. A schema's prompts cannot depend on the app's code. */
export type AskingContext = SchematicContext & { readonly ask?: Ask };

/** Asks on these streams, which it leaves alone until the first question. */
export function openQuestions(input: Readable, output: Writable): { ask: Ask; close: () => void } {
  let reader: Interface | undefined;
  let lines: AsyncIterator<string, unknown> | undefined;
  return {
    async ask(question) {
      // Not as a terminal, so that the terminal itself edits the line and Ctrl+C ends the process.
      reader ??= createInterface({ input, terminal: false });
      lines ??= reader[Symbol.asyncIterator]();
      output.write(question);
      const line = await lines.next();
      return line.done ? '' : line.value.trim();
    },
    close: () => reader?.close(),
  };
}

/** Asks for one of the choices by its number, until it gets one. The first is the default. */
export async function choose(ask: Ask, question: string, choices: string[]): Promise<number> {
  const menu = choices.map((choice, index) => `  ${index + 1}) ${choice}\n`).join('');
  const prompt = `Choose from 1 to ${choices.length} [1]: `;
  let answer = await ask(`${question}\n${menu}${prompt}`);
  while (!/^\d*$/.test(answer) || !choices[Number(answer || 1) - 1]) answer = await ask(prompt);
  return Number(answer || 1) - 1;
}
