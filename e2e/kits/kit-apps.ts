import { kitPackages } from '../runtime/kit-packages';
import { createApp } from '../support';

export interface KitAppOptions {
  angular: 21 | 22;
  flags?: string[];
  packages?: Record<string, string>;
}

/** The step of `ng add @angular/material` that follows its install. The CLI does not offer it alone. */
const setUpMaterial = `
  const { NodeWorkflow } = require('@angular-devkit/schematics/tools');
  const step = { collection: '@angular/material', schematic: 'ng-add-setup-project', allowPrivate: true };
  new NodeWorkflow(process.cwd(), { resolvePaths: [process.cwd()] })
    .execute({ ...step, options: { project: 'shop' } })
    .subscribe();`;

/** A fresh app after `ng add @angular/material`, whose theme follows the system's light or dark. */
export async function createMaterialApp(options: KitAppOptions) {
  const app = await createAppWithKits(options);
  await app.run('node', ['-e', setUpMaterial]);
  const theme = app.exists('src/styles.scss') ? 'src/styles.scss' : 'src/material-theme.scss';
  app.write({
    [theme]: (text) =>
      text
        .replace('color-scheme: light;', 'color-scheme: light dark;')
        .replace('Roboto', 'sans-serif'),
    // With Material's theme and many features, the first load reaches the size at which a new app warns.
    'angular.json': (text) => text.replace('"500kB"', '"540kB"'),
    // The build would fetch these fonts.
    'src/index.html': (text) => text.replace(/<link[^>]*fonts\.g[^>]*>/g, ''),
  });
  return app;
}

/** A fresh app made over as Ionic's blank starter is, before arch-lib is added to it. */
export async function createIonicStarter(options: KitAppOptions) {
  const app = await createAppWithKits(options);
  const sheets = ['core', 'normalize', 'structure', 'typography', 'palettes/dark.system'];
  app.write({
    'src/styles.css': sheets.map((name) => `@import '@ionic/angular/css/${name}.css';\n`).join(''),
    'src/index.html': (text) =>
      text.replace('</title>', '</title><meta name="color-scheme" content="light dark" />'),
    'src/app/app.html': '<ion-app>\n  <ion-router-outlet />\n</ion-app>\n',
    'src/app/app.spec.ts': null,
    'src/app/app.ts': `
      import { Component } from '@angular/core';
      import { IonApp, IonRouterOutlet } from '@ionic/angular';

      @Component({ selector: 'app-root', imports: [IonApp, IonRouterOutlet], templateUrl: './app.html' })
      export class App {}`,
    'src/app/app.config.ts': (text) =>
      `import { RouteReuseStrategy } from '@angular/router';
       import { IonicRouteStrategy, provideIonicAngular } from '@ionic/angular';
       ${text.replace('providers: [', '$& provideIonicAngular(), { provide: RouteReuseStrategy, useClass: IonicRouteStrategy },')}`,
    // Ionic alone is over a new app's budget.
    'angular.json': (text) =>
      JSON.stringify(JSON.parse(text), (key, value) => (key === 'budgets' ? undefined : value)),
    'package.json': (text) => text.replace(/\s*"@angular\/material": "[^"]*",/, ''),
  });
  await app.ng('generate arch-lib:ng-add');
  return app;
}

function createAppWithKits(options: KitAppOptions) {
  const packages = { ...options.packages, ...kitPackages(options.angular) };
  return createApp({ ...options, packages });
}
