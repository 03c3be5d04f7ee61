import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, createApp } from '../support';
import { kitPackages } from './kit-packages';

/** Between them: both Angular versions, both kinds of change detection, both kinds of clean-up. */
export const variants = [
  { name: 'Angular 21 with zone.js', angular: 21, zone: true },
  { name: 'Angular 22, zoneless, with withAutoCleanupInjectors', angular: 22, zone: false },
] as const;

type Variant = (typeof variants)[number];

/** A fresh app with the tarball installed, whose source is the folder `app` beside this file. */
export async function createFixtureApp(variant: Variant) {
  const app = await createAppFrom('app', variant);
  const parity = 'projects/arch-lib/test/route-parity';
  app.write({
    'src/app/route-parity.ts': readFileSync(join(checkout, `${parity}.ts`), 'utf8'),
    'src/app/fixture.ts': (text) => text.replace(`../../../${parity}`, './route-parity'),
  });
  if (variant.angular === 22) {
    app.write({
      'src/app/router-features.ts': `
        import { withAutoCleanupInjectors, withErrorBoundaries } from '@angular/router';
        export const routerFeatures = [withAutoCleanupInjectors(), withErrorBoundaries()];`,
    });
  }
  return app;
}

/** The same from the folder `ionic-app`. */
export async function createIonicApp(variant: Variant) {
  const app = await createAppFrom('ionic-app', variant);
  const sheets = ['core', 'structure', 'typography'];
  app.write({
    'src/styles.css': sheets.map((name) => `@import '@ionic/angular/css/${name}.css';`).join('\n'),
  });
  return app;
}

async function createAppFrom(folder: string, { angular, zone }: Variant) {
  const flags = zone ? ['--zoneless=false'] : [];
  const app = await createApp({ angular, flags, packages: kitPackages(angular) });
  app.write({ 'src/app': null });
  cpSync(join(__dirname, folder), app.path('src/app'), { recursive: true });
  app.write({
    // The UI kits alone are over a new app's budget.
    'angular.json': (text) =>
      JSON.stringify(JSON.parse(text), (key, value) => (key === 'budgets' ? undefined : value)),
    'src/main.ts': `
      import { ${zone ? 'provideZoneChangeDetection' : 'provideZonelessChangeDetection'} as detect } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { providers, Shell } from './app/fixture';
      void bootstrapApplication(Shell, { providers: [detect(), providers] });`,
  });
  return app;
}
