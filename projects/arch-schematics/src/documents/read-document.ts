import { SchematicsException } from '@angular-devkit/schematics';
import * as jsYaml from 'js-yaml';
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { readFileSync, statSync } from 'node:fs';
import { decode } from './decode';
import { checkExtent, checkSize, type Limits, tooDeep } from './limits';

export interface Document {
  readonly value: unknown;
  readonly text: string;
  readonly syntax: 'json' | 'yaml';
}

/** A file's bytes. `name` is what messages call it. */
export function readBytes(path: string, name: string, limits: Limits): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new SchematicsException(`${name}: This is not a file.`);
    checkSize(stats.size, name, limits);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof SchematicsException) throw error;
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'There is no such file.' : `It cannot be read (${code}).`;
    throw new SchematicsException(`${name}: ${cause}`);
  }
}

/** Reads JSON (with comments and trailing commas) or YAML, whichever the text is. */
export function readDocument(bytes: Uint8Array, name: string, limits: Limits): Document {
  checkSize(bytes.length, name, limits);
  const text = decode(bytes, name);
  if (!text.trim()) throw new SchematicsException(`${name}: It is empty.`);
  const marker = text.search(/^<{7} /m);
  if (marker >= 0) {
    throw new SchematicsException(
      `${positionIn(text, name, marker)}: It has git's conflict markers. Resolve the conflict first.`,
    );
  }
  const looksLikeJson = /^\s*([{[]|\/[/*])/.test(text);
  const syntax =
    looksLikeJson && !(/\.ya?ml$/i.test(name) && !/^\s*\//.test(text)) ? 'json' : 'yaml';
  const value = (syntax === 'json' ? parseJson : parseYaml)(text, name, limits);
  checkExtent(value, name, limits);
  return { value, text, syntax };
}

/** `name:line:column` */
export function positionIn(text: string, name: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${name}:${lines.length}:${lines[lines.length - 1].length + 1}`;
}

function parseJson(text: string, name: string, limits: Limits): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    return JSON.parse(text);
  } catch {
    // The tolerant parser is slower, and recursive.
    try {
      value = parse(text, errors, { allowTrailingComma: true });
    } catch {
      throw tooDeep(name, limits);
    }
  }
  if (errors.length === 0) return value;
  const [{ error, offset }] = errors;
  const cause = printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, ' $&')
    .toLowerCase();
  const found = JSON.stringify(text.slice(offset, offset + 20).split('\n')[0]);
  throw new SchematicsException(
    `${positionIn(text, name, offset)}: This is not valid JSON: ${cause} at ${found}.`,
  );
}

// The core schema leaves dates as text. Merge keys are not part of it, but are in common use.
const yamlSchema = jsYaml.CORE_SCHEMA.extend({
  implicit: [
    new jsYaml.Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (key) => key === '<<' }),
  ],
});

function parseYaml(text: string, name: string, limits: Limits): unknown {
  try {
    const options = {
      schema: yamlSchema,
      maxDepth: 2 * limits.depth,
      maxTotalMergeKeys: limits.values,
    };
    const documents = jsYaml.loadAll(text, null, options).filter((document) => document !== null);
    if (documents.length <= 1) return documents[0];
  } catch (error) {
    if (!(error instanceof jsYaml.YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) throw tooDeep(name, limits);
    throw new SchematicsException(
      pastingSlip(text, name) ??
        `${name}:${error.mark.line + 1}:${error.mark.column + 1}: This is not valid YAML: ${error.reason}.`,
    );
  }
  throw new SchematicsException(`${name}: It holds several YAML documents. Keep one.`);
}

/** What text copied from a web page or a chat brings along, of which the parser's words say nothing. */
function pastingSlip(text: string, name: string): string | undefined {
  const slips: [RegExp, string][] = [
    [/^```/m, 'This is a Markdown fence. Remove the lines that start with ```.'],
    [
      /(?<=^ {0,80}([\w$-]{1,80}:|-)?)\u00a0/m,
      'This is a no-break space. Replace it with a plain one.',
    ],
  ];
  for (const [sign, advice] of slips) {
    const offset = text.slice(0, 2 ** 20).search(sign);
    if (offset >= 0) return `${positionIn(text, name, offset)}: ${advice}`;
  }
  return undefined;
}
