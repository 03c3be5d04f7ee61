import { runTool } from './run.mjs';

// ngc also checks templates.
for (const project of ['projects/arch-lib/tsconfig.lib.json', 'projects/demo/tsconfig.app.json']) {
  runTool('@angular/compiler-cli/bundles/src/bin/ngc.js', ['-p', project, '--noEmit']);
}
runTool('typescript/bin/tsc', ['-p', 'projects/arch-schematics/tsconfig.lib.json']);
