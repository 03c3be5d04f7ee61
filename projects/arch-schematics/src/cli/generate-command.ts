import { statSync } from 'node:fs';
import { openQuestions } from '../workspace/questions';
import type { Settings } from '../workspace/workspace-file';
import { askForFlags } from './ask';
import { commands } from './commands';
import { type Arguments, type Flag, flagsOf, parseFlags, usage } from './flags';
import type { Generated } from '../runner/generate';
import { findGenerator, schematicNames } from '../runner/generators';
import { openInput, optionsIn, specIn } from '../runner/inputs';
import { printJson, type Terminal, wantsJson } from '../runner/terminal';

export async function generateCommand(args: readonly string[], terminal: Terminal): Promise<void> {
  const [schematic, rest] = takeSchematic(args);
  if (schematic === undefined) {
    throw usage(`Name a schematic after "generate". Choose from: ${schematicNames.join(', ')}.`);
  }
  const generator = findGenerator(schematic);
  const flags = flagsOf(generator.definition);
  const parsed = parseFlags(rest, [...flags, ...commands.generate.flags]);
  const options = await gatherOptions(parsed, flags, terminal);

  const { options: file, spec, interactive = true, defaults, format, dryRun } = parsed.values;
  const mayAsk = interactive && format !== 'json' && file === undefined && spec === undefined;
  const isTerminal = terminal.stdin.isTTY && terminal.stdout.isTTY;
  const questions =
    mayAsk && isTerminal ? openQuestions(terminal.stdin, terminal.stdout) : undefined;
  try {
    const missing = flags.filter(
      (flag) => flag.prompt && !(flag.key in options) && !(defaults && flag.default !== undefined),
    );
    const answers = questions && (await askForFlags(missing, questions.ask));
    const { generate } = await import('../runner/generate');
    const ask = defaults ? undefined : questions?.ask;
    const result = await generate(generator, { ...options, ...answers }, dryRun === true, ask);
    if (wantsJson(args)) printJson(terminal, result);
    else report(result, terminal);
  } finally {
    questions?.close();
  }
}

/** The schematic's name and the other arguments. Only the command's own flags may come before it. */
export function takeSchematic(args: readonly string[]): [string | undefined, string[]] {
  const index = args.findIndex(
    (arg, at) => !arg.startsWith('-') && !/^--(format|options)$/.test(args[at - 1] ?? ''),
  );
  return [args[index], args.filter((_, at) => at !== index)];
}

async function gatherOptions(
  { values, positionals: [name, ...extra] }: Arguments,
  flags: readonly Flag[],
  terminal: Terminal,
): Promise<Settings> {
  if (extra.length || (name !== undefined && 'name' in values)) {
    throw usage(`"${extra[0] ?? name}" is one name too many. Put a name with spaces in quotes.`);
  }
  const { options: file } = values;
  if (file === '-' && values['spec'] === '-') {
    throw usage('Only one of --options and --spec can read standard input.');
  }
  const options: Record<string, unknown> = {
    ...(typeof file === 'string' && optionsIn(await openInput(file, terminal))),
    ...Object.fromEntries(flags.flatMap(({ key }) => (key in values ? [[key, values[key]]] : []))),
    ...(name !== undefined && { name }),
  };

  const { spec } = options;
  if (typeof spec === 'string' && !/^\s*\{/.test(spec)) {
    const read = specIn(await openInput(spec, terminal));
    // A stream can be read only once. A file keeps its name, for the commands that are printed.
    const isFile = spec !== '-' && !spec.startsWith('/dev/') && statSync(spec).isFile();
    if (!isFile) options['spec'] = JSON.stringify(read);
  }
  return options;
}

function report({ files, messages, dryRun, diff }: Generated, { stdout, stderr }: Terminal): void {
  for (const { action, path, bytes } of files) {
    const size = action === 'delete' ? '' : ` (${bytes} bytes)`;
    stdout.write(`${action.toUpperCase()} ${path}${size}\n`);
  }
  if (diff) stdout.write(`\n${diff}\n`);
  for (const { level, text } of messages) (level === 'info' ? stdout : stderr).write(`${text}\n`);
  if (dryRun) stdout.write('This was a dry run, so nothing was written.\n');
}
