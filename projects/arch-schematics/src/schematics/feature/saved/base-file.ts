import { SchematicsException } from '@angular-devkit/schematics';
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import * as z from 'zod';
import { featureSpecSchema } from '../../../spec/feature-spec';
import { type Project, readText } from '../../../workspace';

const formatVersion = 1;

/** A stored format. A key, once released, keeps its meaning under `formatVersion`. */
const baseSchema = z.strictObject({
  /** The release whose templates last wrote all of the files. It decides nothing. */
  release: z.string(),
  /** What the templates were told of the workspace then. */
  traits: z.record(z.string(), z.unknown()).optional(),
  /** What the files were made from, with its kits. After a git merge, the record may say otherwise. */
  spec: featureSpecSchema.optional(),
  /** Their texts before Prettier, by their paths from the folder of the base. */
  files: z.record(z.string().regex(/^(?!(.*\/)?\.\.(\/|$))[^/]/), z.string()),
});

/** What the generator last wrote, against which it tells the user's edits from its own changes. */
export type Base = z.output<typeof baseSchema>;

/**
 * The NUL makes it binary for git and for searches: no diff shows it, and a merge leaves one side
 * whole. The rest is one line of ASCII, so that a conversion of line endings cannot harm it.
 */
export function printBase({ release, traits, spec, files }: Base): string {
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  const json = JSON.stringify({ release, traits, spec, files: Object.fromEntries(sorted) });
  const packed = brotliCompressSync(json, {
    params: { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_LGWIN]: 20 },
  });
  return `arch-lib base ${formatVersion} ${checksumOf(json)}\0${packed.toString('base64')}`;
}

/** Of a text with conflict markers, it reads the first side. An error names `name`. */
export function parseBase(text: string, name: string): Base {
  const [, version, checksum, packed = ''] =
    /arch-lib base (\d+)(?: (\w+)[\0\s]([\w+/=]+))?/.exec(text) ?? [];
  if (Number(version) > formatVersion) {
    throw new SchematicsException(
      `${name} has version ${version}, and this arch-lib reads version ${formatVersion}. Update arch-lib. Nothing was written.`,
    );
  }
  const base = Number(version) === formatVersion ? unpack(packed, checksum) : undefined;
  if (base) return base;
  throw new SchematicsException(
    `${name} is damaged. Only arch-lib writes this file, so restore it from version control. ` +
      'If you cannot, delete it to go on without it. Nothing was written.',
  );
}

export function readBase({ tree }: Project, path: string): Base | undefined {
  return tree.exists(path) ? parseBase(readText(tree, path), path.slice(1)) : undefined;
}

/** Leaves the file alone if it is `stored`, and that holds the same. */
export function writeBase({ tree }: Project, path: string, base: Base, stored?: Base): void {
  if (stored && isDeepStrictEqual(JSON.parse(JSON.stringify(base)), stored)) return;
  if (tree.exists(path)) tree.overwrite(path, printBase(base));
  else tree.create(path, printBase(base));
}

function unpack(packed: string, checksum: string): Base | undefined {
  try {
    const bytes = Buffer.from(packed, 'base64');
    const json = brotliDecompressSync(bytes, { maxOutputLength: 2 ** 26 }).toString();
    return checksumOf(json) === checksum ? baseSchema.parse(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

function checksumOf(json: string): string {
  return createHash('sha256').update(json).digest('hex').slice(0, 16);
}
