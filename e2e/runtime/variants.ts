import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolPackages } from '../generator/toolchain';
import { checkout, createApp } from '../support';

/** Between them: both Angular versions, both kinds of change detection, both kinds of clean-up. */
export const variants = [
  { name: 'Angular 21 with zone.js', angular: 21, zone: true },
  { name: 'Angular 22, zoneless, with withAutoCleanupInjectors', angular: 22, zone: false },
] as const;

/** A fresh app with the tarball installed, whose source is the folder `app` beside this file. */
export async function createFixtureApp({ angular, zone }: (typeof variants)[number]) {
  const flags = zone ? ['--zoneless=false'] : [];
  const app = await createApp({ angular, flags, packages: toolPackages(angular) });
  const parity = 'projects/arch-lib/test/route-parity';
  app.write({ 'src/app': null });
  cpSync(join(__dirname, 'app'), app.path('src/app'), { recursive: true });
  app.write({
    'src/app/route-parity.ts': readFileSync(join(checkout, `${parity}.ts`), 'utf8'),
    'src/app/fixture.ts': (text) => text.replace(`../../../${parity}`, './route-parity'),
    'src/main.ts': `
      import { ${zone ? 'provideZoneChangeDetection' : 'provideZonelessChangeDetection'} as detect } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { providers, Shell } from './app/fixture';
      void bootstrapApplication(Shell, { providers: [detect(), providers] });`,
  });
  if (angular === 22) {
    app.write({
      'src/app/router-features.ts': `
        import { withAutoCleanupInjectors } from '@angular/router';
        export const routerFeatures = [withAutoCleanupInjectors()];`,
    });
  }
  return app;
}
