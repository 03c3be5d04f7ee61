import { suggest } from '../options';
import { type Command, commands } from './commands';
import { explain } from '../runner/explain';
import { exitCodes } from '../runner/failure';
import { type Arguments, parseFlags, usage } from './flags';
import { generateCommand, takeSchematic } from './generate-command';
import { findGenerator } from '../runner/generators';
import { commandHelp, mainHelp, schematicHelp } from './help';
import { openInput, specIn } from '../runner/inputs';
import { schemaOf } from '../runner/schema';
import { printJson, type Terminal, wantsJson } from '../runner/terminal';
import { findRoot } from '../runner/workspace-defaults';

/** Runs the `arch-lib` command, and gives its exit code. */
export async function run(
  args: readonly string[],
  terminal: Terminal,
  version: string,
): Promise<number> {
  try {
    await dispatch(args, terminal, version);
    return 0;
  } catch (thrown) {
    const failure = explain(thrown);
    if (wantsJson(args)) printJson(terminal, failure);
    else terminal.stderr.write(`${failure.error.message}\n`);
    return exitCodes[failure.error.code];
  }
}

async function dispatch(
  [name, ...args]: readonly string[],
  terminal: Terminal,
  version: string,
): Promise<void> {
  const print = (text: string): void => void terminal.stdout.write(`${text}\n`);
  if (name === undefined) throw usage(mainHelp());
  if (name === 'help' || isHelp(name)) return print(args.length ? helpFor(args) : mainHelp());
  if (args.some(isHelp)) return print(helpFor([name, ...args]));
  checkFormat(args);

  switch (findCommand(name)) {
    case commands.generate:
      return generateCommand(args, terminal);
    case commands.schema:
      return printJson(terminal, schemaOf(parse(commands.schema, args).positionals[0]));
    case commands.validate: {
      const [file] = parse(commands.validate, args).positionals;
      if (file === undefined) throw usage('Name the spec to check, or "-" for standard input.');
      const input = await openInput(file, terminal);
      const spec = specIn(input);
      if (wantsJson(args)) return printJson(terminal, { ok: true, spec });
      return print(`${input.name} is a valid spec of the feature "${spec.name}".`);
    }
    default: {
      const { workspace } = parse(commands.mcp, args).values;
      if (typeof workspace === 'string') enter(workspace);
      return (await import('../mcp/server')).serve(terminal, version);
    }
  }
}

function isHelp(arg: string): boolean {
  return arg === '--help' || arg === '-h';
}

function helpFor([name, ...args]: readonly string[]): string {
  const command = findCommand(name);
  const [schematic] = command === commands.generate ? takeSchematic(args) : [];
  return schematic ? schematicHelp(findGenerator(schematic).definition) : commandHelp(command);
}

function findCommand(name: string): Command {
  const found = Object.values(commands).find((each) => each.name === name);
  if (found) return found;
  if (name === 'g') return commands.generate;
  throw usage(`There is no command "${name}". ${suggest(name, Object.keys(commands))}`);
}

function parse(command: Command, args: readonly string[]): Arguments {
  const parsed = parseFlags(args, command.flags);
  const extra = parsed.positionals.at(command.arguments ? 1 : 0);
  if (extra === undefined) return parsed;
  throw usage(`"${extra}" is one argument too many for "${command.name}".`);
}

function checkFormat(args: readonly string[]): void {
  const words = args.flatMap((arg) => (arg.startsWith('--format=') ? arg.split('=') : arg));
  const format = words.includes('--format') ? words[words.indexOf('--format') + 1] : undefined;
  if (format === undefined || format === 'text' || format === 'json') return;
  throw usage(`--format: "${format}" is not valid. ${suggest(format, ['text', 'json'])}`);
}

function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch {
    throw usage(`--workspace: There is no folder ${folder}.`);
  }
  findRoot();
}
