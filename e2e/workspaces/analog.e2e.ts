import { createApp, expect, test } from '../support';
import { coveringCommands } from '../tools/covering-commands';
import { generateAll, specsOf } from './generate-all';

const config = `import angular from '@analogjs/vite-plugin-angular';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [angular()],
  test: { globals: false, environment: 'jsdom', setupFiles: ['src/test-setup.ts'], include: ['src/**/*.spec.ts'] },
});
`;

// Analog's own set-up of zone.js needs the globals.
const setUpWith = (zone: boolean) => `import '@angular/compiler';
${zone ? "import 'zone.js';\nimport 'zone.js/testing';" : ''}
import { NgModule, ${zone ? 'provideZoneChangeDetection' : 'provideZonelessChangeDetection'} as detect } from '@angular/core';
import { getTestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';

@NgModule({ providers: [detect()] })
class Detection {}

// The plugin's pool shares the TestBed between files.
if (!getTestBed().platform) {
  getTestBed().initTestEnvironment([BrowserTestingModule, Detection], platformBrowserTesting());
}
`;

for (const zone of [false, true]) {
  test(
    `every schematic’s specs pass under Analog’s plugin without globals, ${zone ? 'with' : 'without'} zone.js`,
    { tag: '@slow' },
    async () => {
      const app = await createApp({
        packages: { '@analogjs/vite-plugin-angular': '^3', 'zone.js': '~0.16.0' },
      });
      app.write({
        'vite.config.mts': config,
        'src/test-setup.ts': setUpWith(zone),
        'src/app/app.spec.ts': null,
        'tsconfig.spec.json': (text) =>
          text.replace('"vitest/globals"', '').replace('"include": [', '$& "src/test-setup.ts",'),
      });
      await generateAll(app, [
        ...coveringCommands,
        [
          'feature',
          'order',
          '--api',
          '/api/orders',
          '--fields',
          'title:string,productId:ref(product)',
        ],
      ]);
      const { output } = await app.run('vitest', ['run', '--maxWorkers=1'], {
        env: { NO_COLOR: '1' },
      });
      expect(output).toMatch(new RegExp(`Test Files +${specsOf(app).length} passed`));
    },
  );
}
