// Compares api/*.api.md with the built package. With --update, rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const types = join(root, 'dist/arch-lib/types');
const entryPoints = readdirSync(types).filter((file) => file.endsWith('.d.ts'));
const localBuild = process.argv.includes('--update');

for (const file of entryPoints) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: join(types, file),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [join(types, file)],
          compilerOptions: {
            target: 'es2022',
            module: 'preserve',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: file.replace('.d.ts', ''),
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, '.cache/api'),
        // A type that only appears in a signature is part of the promise too.
        includeForgottenExports: true,
      },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild,
    messageCallback: (message) => (message.handled = true),
  });
  if (apiReportChanged && !localBuild) {
    console.error(`The API of ${file} has changed. Run "npm run update-api" and review the diff.`);
    process.exitCode = 1;
  }
}
