import { HostTree } from '@angular-devkit/schematics';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { withFiles } from './schematic-runner';

interface Recorded {
  name: string;
  /** The options with which each feature was generated. */
  features: { name: string }[];
  blank: Record<string, string>;
  generated: Record<string, string>;
}

/** Apps as the tarball of 0.2.0 generated them, recorded by scripts/record-released-apps.mjs. */
export const releasedApps = (
  JSON.parse(
    brotliDecompressSync(readFileSync(join(__dirname, 'apps-0.2.0.json.br'))).toString(),
  ) as Recorded[]
).map(({ name, features, blank, generated }) => ({
  name,
  features,
  blank: () => withFiles(new HostTree(), blank),
  generated: () => withFiles(new HostTree(), generated),
}));
