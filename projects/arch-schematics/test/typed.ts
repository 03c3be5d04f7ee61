import type { Tree } from '@angular-devkit/schematics';
import { execFileSync } from 'node:child_process';
import { flagsOf, parseFlags } from '../src/cli/flags';
import { findGenerator } from '../src/runner/generators';
import { runSchematic } from './schematic-runner';

/** Runs an `ng generate …` or `nx g …` command on a copy of `tree`, as a shell would split it. */
export function typed(command: string, tree: Tree) {
  const words = execFileSync('sh', ['-c', `printf '%s\\0' ${command}`], { encoding: 'utf8' });
  const [, , schematic, ...args] = words.split('\0').slice(0, -1);
  const { definition } = findGenerator(schematic);
  const { values, positionals } = parseFlags(args, flagsOf(definition));
  return runSchematic(definition.name, { name: positionals[0], ...values }, tree);
}

/** The command that a message ends with. */
export function commandIn(message: string) {
  const command = /: ((?:ng generate|nx g) .*)$/m.exec(message)?.[1];
  if (!command) throw new Error(`There is no command in: ${message}`);
  return command;
}

/** Runs `ng generate …` commands in turn, without specs. Gives the result of the last. */
export async function generateEach(tree: Tree, ...commands: string[]) {
  let result!: Awaited<ReturnType<typeof typed>>;
  for (const command of commands) {
    result = await typed(`ng generate ${command} --skip-tests`, result?.tree ?? tree);
  }
  return result;
}
