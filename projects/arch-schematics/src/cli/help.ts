import type { SchematicDefinition } from '../options';
import { type Command, commands } from './commands';
import { type Flag, flagName, flagsOf } from './flags';
import { generators } from '../runner/generators';

type Row = readonly [term: string, text: string];

const width = 100;

export function mainHelp(): string {
  const rows = Object.values(commands).map((command): Row => [
    synopsis(command),
    command.description,
  ]);
  return [
    'Usage: arch-lib <command> [flags]',
    table('Commands', rows),
    schematicsTable(),
    table('Flags', [
      ['-h, --help', 'Show help. After a command or a schematic, show its flags.'],
      ['-v, --version', 'Show the version.'],
    ]),
  ].join('\n\n');
}

export function commandHelp(command: Command): string {
  return [
    `Usage: arch-lib ${synopsis(command)} [flags]`,
    command.description,
    ...(command === commands.generate ? [schematicsTable()] : []),
    table('Flags', command.flags.map(flagRow)),
  ].join('\n\n');
}

export function schematicHelp(definition: SchematicDefinition): string {
  return [
    `Usage: arch-lib generate ${definition.name} [name] [flags]`,
    definition.description,
    table('Flags', [...flagsOf(definition), ...commands.generate.flags].map(flagRow)),
  ].join('\n\n');
}

function synopsis(command: Command): string {
  return `${command.name} ${command.arguments}`.trim();
}

function schematicsTable(): string {
  const rows = generators.map(({ definition }): Row => [definition.name, definition.description]);
  return table('Schematics', rows);
}

function flagRow(flag: Flag): Row {
  const short = flag.short ? `-${flag.short}, ` : '';
  const choices = flag.value?.includes('|') ? flag.value.split('|') : undefined;
  const value = flag.value ? ` <${choices ? 'choice' : flag.value}>` : '';
  const notes = [
    choices && `One of: ${choices.join(', ')}.`,
    flag.default !== undefined && `Default: ${flag.default}.`,
  ];
  return [
    flag.positional ? flag.key : `${short}--${flagName(flag)}${value}`,
    [flag.description, ...notes].filter(Boolean).join(' '),
  ];
}

function table(title: string, rows: readonly Row[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  const line = new RegExp(`\\S.{0,${width - indent - 1}}(?= |$)|\\S+`, 'g');
  const lines = rows.map(
    ([term, text]) =>
      `  ${term}`.padEnd(indent) + text.match(line)?.join(`\n${' '.repeat(indent)}`),
  );
  return [`${title}:`, ...lines].join('\n');
}
