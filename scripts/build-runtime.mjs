import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './run.mjs';

const out = join(root, 'dist/arch-lib');

// Progress goes to standard error, because `npm pack --json` owns standard output.
runTool('@angular/cli/bin/ng.js', ['build', 'arch-lib'], { stdio: ['ignore', 2, 2] });

// The root manifest is the published one. The nested one only marks the bundles as ES modules,
// and ng-packagr's .npmignore would drop it from the tarball.
rmSync(join(out, '.npmignore'), { force: true });
writeFileSync(join(out, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
