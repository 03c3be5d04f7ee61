import type { Flag } from './flags';

export interface Command {
  readonly name: string;
  readonly arguments: string;
  readonly description: string;
  readonly flags: readonly Flag[];
}

const format: Flag = {
  key: 'format',
  value: 'text|json',
  default: 'text',
  description: 'With json, the result or the error is one JSON document on standard output.',
};

export const commands = {
  generate: {
    name: 'generate',
    arguments: '<schematic> [name]',
    description: 'Runs a schematic, with the same flags and result as "ng generate".',
    flags: [
      { key: 'dryRun', short: 'd', description: 'Report the changes, and write nothing.' },
      {
        key: 'options',
        value: 'file',
        description:
          'Read the options from a JSON or YAML file, or from standard input for "-". Flags override them.',
      },
      format,
      {
        key: 'interactive',
        default: 'true',
        description: 'In a terminal, ask for what is missing.',
      },
      { key: 'defaults', description: 'Ask for nothing that has a default.' },
    ],
  },
  validate: {
    name: 'validate',
    arguments: '<file>',
    description: 'Checks a feature spec in a JSON or YAML file, or on standard input for "-".',
    flags: [format],
  },
  schema: {
    name: 'schema',
    arguments: '[schematic]',
    description: "Prints the JSON Schema of a feature spec, or of a schematic's options.",
    flags: [format],
  },
  mcp: {
    name: 'mcp',
    arguments: '',
    description: 'Serves generate, schema and validate as MCP tools on standard input and output.',
    flags: [
      {
        key: 'workspace',
        value: 'folder',
        description: 'The workspace to work in. By default, the working directory.',
      },
    ],
  },
} as const satisfies Record<string, Command>;
