import { strings } from '@angular-devkit/schematics';
import { parseArgs } from 'node:util';
import { type SchematicDefinition, suggest } from '../options';
import { type JsonSchema, toCliSchema } from '../options/json-schema';
import { CommandError } from '../runner/failure';

export interface Flag {
  /** In camel case, as options are named in a file. */
  readonly key: string;
  readonly description: string;
  /** What follows the flag, for help. A flag without it is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly default?: string;
  readonly prompt?: string;
  /** Also taken from the first argument. */
  readonly positional?: boolean;
}

export interface Arguments {
  readonly values: Readonly<Record<string, string | boolean>>;
  readonly positionals: readonly string[];
}

export const flagName = ({ key }: Flag): string => strings.dasherize(key);

/** A schematic's flags, from the very schema that `ng generate` reads. */
export function flagsOf(definition: SchematicDefinition): Flag[] {
  const properties = toCliSchema(definition).properties as Record<string, JsonSchema>;
  return Object.entries(properties).map(([key, schema]) => ({
    key,
    description: schema.description ?? '',
    value: valueOf(schema),
    default: schema.default as string | undefined,
    prompt: schema['x-prompt'] as string | undefined,
    positional: (schema['$default'] as { $source?: string } | undefined)?.$source === 'argv',
  }));
}

function valueOf({ type, enum: choices }: JsonSchema): string | undefined {
  if (type === 'boolean') return undefined;
  return choices?.join('|') ?? (type === 'number' ? 'number' : 'value');
}

/** Reads arguments as the Angular CLI does: `--a b`, `--a=b`, `--on`, `--on false`, `--no-on`. */
export function parseFlags(args: readonly string[], flags: readonly Flag[]): Arguments {
  const options = Object.fromEntries(
    flags.map((flag) => [
      flagName(flag),
      {
        type: flag.value ? ('string' as const) : ('boolean' as const),
        ...(flag.short && { short: flag.short }),
      },
    ]),
  );
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const values: Record<string, string | boolean> = {};
  const positionals: string[] = [];
  let openSwitch: string | undefined;

  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (openSwitch && /^(true|false)$/.test(token.value))
        values[openSwitch] = token.value === 'true';
      else positionals.push(token.value);
    }
    openSwitch = undefined;
    if (token.kind !== 'option') continue;

    const { name, rawName, value, inlineValue } = token;
    const flag = findFlag(flags, name, rawName);
    if (flag.value) {
      if (value === undefined || (!inlineValue && value.startsWith('--'))) {
        throw usage(`${rawName} needs a value.`);
      }
      if (flag.key in values)
        throw usage(`${rawName} is given twice. Separate a list with commas.`);
      values[flag.key] = value;
    } else if (value === undefined) {
      values[flag.key] = name === flagName(flag);
      if (values[flag.key]) openSwitch = flag.key;
    } else if (/^(true|false)$/.test(value) && name === flagName(flag)) {
      values[flag.key] = value === 'true';
    } else throw usage(`--${flagName(flag)} takes true or false, or no value.`);
  }
  return { values, positionals };
}

function findFlag(flags: readonly Flag[], name: string, rawName: string): Flag {
  const found = flags.find(
    (flag) => name === flagName(flag) || (!flag.value && name === `no-${flagName(flag)}`),
  );
  if (found) return found;
  const known = flags.map((flag) => `--${flagName(flag)}`);
  throw usage(`There is no flag ${rawName}. ${suggest(rawName, known)}`);
}

export function usage(message: string): CommandError {
  return new CommandError('usage', message);
}
