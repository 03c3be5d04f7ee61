import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, run } from '../support';

/** Type-checks a folder, templates too, against the built package. Gives the compiler's errors. */
export async function compile(folder: string, compilerOptions: object = {}) {
  const types = join(checkout, 'dist/arch-lib/types');
  const paths = {
    'arch-lib': [`${types}/arch-lib.d.ts`],
    'arch-lib/*': [`${types}/arch-lib-*.d.ts`],
  };
  const config = {
    extends: join(checkout, 'tsconfig.json'),
    compilerOptions: { paths, noEmit: true, ...compilerOptions },
    include: ['**/*.ts'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  symlinkSync(join(checkout, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
  return run('node', [ngc, '-p', '.'], { cwd: folder, mayFail: true });
}
