import {
  type Files,
  pages,
  routesFile,
  withConfig,
  withMain,
  withPaths,
  withRoutes,
  type WorkspaceCase,
} from './workspace-case';

const inModule = { standalone: false };
const notFound = withRoutes(`[{ path: '**', component: Missing }]`);

const restyled = (change: (text: string) => string): Files =>
  Object.fromEntries(
    [
      'angular.json',
      'src/main.ts',
      ...['ts', 'html', 'config.ts', 'routes.ts'].map((end) => `src/app/app.${end}`),
    ].map((path) => [path, change]),
  );
const reindent = (unit: string) => (text: string) =>
  text.replace(/^(?: {2})+/gm, (spaces) => unit.repeat(spaces.length / 2));

/** The ways in which apps start, and reach their config and routes. */
export const startCases: WorkspaceCase[] = [
  { name: 'a fresh app' },
  {
    name: 'a byte-order mark, CRLF and tabs',
    files: restyled((text) => `\uFEFF${reindent('\t')(text).replace(/\n/g, '\r\n')}`),
  },
  {
    name: 'four spaces, double quotes and no semicolons',
    files: restyled((text) =>
      text.startsWith('<') ? text : reindent('    ')(text).replace(/'/g, '"').replace(/;$/gm, ''),
    ),
  },
  {
    name: 'comments and trailing commas in angular.json',
    files: {
      'angular.json': (text) =>
        text
          .replace(
            '"version": 1,',
            '$& // Ours\n  "cli": {\n    "analytics": false, /* private */\n  },',
          )
          .replace(/"cli": \{\s*"packageManager.*\s*\},/, ''),
    },
  },
  { name: 'RouterModule.forRoot in a routing module', options: inModule },
  {
    name: 'an NgModule with old file names, built by the browser builder',
    options: { ...inModule, fileNameStyleGuide: '2016', style: 'scss' },
    files: {
      'angular.json': (text) =>
        text
          .replace('@angular/build:application', '@angular-devkit/build-angular:browser')
          .replace('"browser":', '"main":'),
    },
  },
  {
    name: 'an NgModule with provideRouter',
    options: inModule,
    files: {
      ...notFound,
      'src/app/app-routing-module.ts': null,
      'src/app/app-module.ts': (text) =>
        text
          .replace(
            /import \{ AppRoutingModule.*/,
            `import { provideRouter, RouterOutlet } from '@angular/router';\nimport { routes } from './app.routes';`,
          )
          .replace('AppRoutingModule', 'RouterOutlet')
          .replace('providers: [', '$&\n    provideRouter(routes),'),
    },
  },
  {
    name: 'a core module with HttpClientModule, and an eager module whose :slug comes first',
    builds: true,
    options: { ...inModule, fileNameStyleGuide: '2016', style: 'scss' },
    keeps: { '/about': 'Home page' },
    files: {
      'src/app/pages.ts': pages,
      'src/app/core.module.ts': `import { HttpClientModule } from '@angular/common/http';
import { ModuleWithProviders, NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';
import { Home } from './pages';

@NgModule({ imports: [HttpClientModule, RouterModule.forChild([{ path: ':slug', component: Home }])] })
export class CoreModule {
  static forRoot(): ModuleWithProviders<CoreModule> {
    return { ngModule: CoreModule };
  }
}`,
      'src/app/app.module.ts': (text) =>
        `import { CoreModule } from './core.module';\n${text.replace('BrowserModule,', '$&\n    CoreModule.forRoot(),')}`,
    },
  },
  {
    name: 'hash addresses',
    options: inModule,
    path: '/#/products',
    files: {
      'src/app/app-routing-module.ts': (text) =>
        text.replace('forRoot(routes', '$&, { useHash: true }'),
    },
  },
  {
    name: 'the config inline in main.ts',
    files: withMain(
      `import { provideRouter } from '@angular/router';\n\nbootstrapApplication(App, { providers: [provideRouter([])] });`,
    ),
  },
  {
    name: 'importProvidersFrom(RouterModule.forRoot(APP_ROUTES))',
    files: {
      'src/app/pages.ts': pages,
      'src/app/app.routes.ts': routesFile(
        `export const APP_ROUTES = [{ path: '**', component: Missing }] satisfies Routes as Routes;`,
      ),
      'src/app/app.config.ts': `import * as core from '@angular/core';
import { RouterModule as Routing } from '@angular/router';
import { APP_ROUTES } from './app.routes';

export const appConfig = <core.ApplicationConfig>{ providers: [core.importProvidersFrom(Routing.forRoot(APP_ROUTES))] };`,
    },
  },
  {
    name: 'path aliases, barrels and default exports, started from ./bootstrap',
    builds: true,
    files: {
      ...withPaths({ '@app/*': ['./src/app/*'], '@shell': ['./src/app/index.ts'] }),
      'src/main.ts': `import('./bootstrap').catch((error) => console.error(error));`,
      'src/bootstrap.ts': `import { bootstrapApplication } from '@angular/platform-browser';\nimport { App, config } from '@shell';\n\nbootstrapApplication(App, config);`,
      'src/app/index.ts': `export * from './app';\nexport { default as config } from './app.config';`,
      'src/app/app.config.ts': `import { provideRouter } from '@angular/router';\nimport routes from '@app/app.routes';\n\nconst config = { providers: [provideRouter(routes)] };\nexport default config;`,
      'src/app/pages.ts': pages,
      'src/app/app.routes.ts': routesFile(
        `export default [{ path: '**', component: Missing }] satisfies Routes;`,
      ),
    },
  },
  {
    name: 'the strictest compiler options',
    builds: true,
    files: withPaths(
      {},
      [
        'exactOptionalPropertyTypes',
        'noUncheckedIndexedAccess',
        'noUnusedLocals',
        'noUnusedParameters',
      ]
        .map((option) => `"${option}": true,`)
        .join(''),
    ),
  },
  {
    name: 'imports relative to baseUrl',
    files: {
      ...withPaths({}, '"baseUrl": "./",'),
      'src/main.ts': (text) => text.replace(/'\.\/app/g, "'src/app"),
    },
  },
  {
    name: 'a start that waits for settings and imports the app afterwards',
    files: {
      'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';

async function main() {
  const { App } = await import('./app/app');
  const module = await import('./app/app.config');
  await bootstrapApplication(App, module.configFor(await Promise.resolve('/api')));
}
void main();`,
      ...withConfig(
        `export function configFor(api: string) {\n  return { providers: [provideRouter(routes), { provide: 'api', useValue: api }] };\n}`,
      ),
    },
  },
  ...Object.entries({
    'names that are destructured': `const [{ App }, , { appConfig }] = await Promise.all([import('./app/app'), ready, import('./app/app.config')]);
  await bootstrapApplication(App, appConfig);`,
    'modules that are indexed': `const all = await Promise.all([import('./app/app'), import('./app/app.config')]);
  await bootstrapApplication(all[0].App, all[1].appConfig);`,
    'a callback': `await Promise.all([import('./app/app').then((m) => m.App), import('./app/app.config'), import('@angular/platform-browser')])
    .then(([App, config, browser]) => browser.bootstrapApplication(App, config.appConfig));`,
  }).map(([way, code]) => ({
    name: `a start that waits for Promise.all, with ${way}`,
    files: {
      'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';

async function main(ready = Promise.resolve()) {
  ${code}
}
void main();`,
    },
  })),
  {
    name: 'a root module that is imported lazily',
    options: inModule,
    files: {
      'src/main.ts': `import { platformBrowser } from '@angular/platform-browser';\n\nimport('./app/app-module').then(({ AppModule }) => platformBrowser().bootstrapModule(AppModule));`,
    },
  },
  {
    name: 'providers in a variable',
    files: withConfig(
      `const providers = [provideRouter(routes)];\nexport const appConfig = { providers };`,
    ),
  },
  {
    name: 'a spread config',
    files: withConfig(
      `const base = { providers: [provideRouter(routes)] };\nexport const appConfig = { ...base };`,
    ),
  },
  {
    name: 'providers that are chosen at run time',
    files: withConfig(
      `const router = provideRouter(routes);\nexport const appConfig = { providers: location.port ? [router] : [router, []] };`,
    ),
  },
  {
    name: 'mergeApplicationConfig',
    files: withConfig(
      `import { mergeApplicationConfig } from '@angular/core';\nconst routing = { providers: [provideRouter(routes)] };\nexport const appConfig = mergeApplicationConfig({ providers: [] }, routing);`,
    ),
  },
  {
    name: 'a provideCore({ routes }) of its own',
    files: {
      ...notFound,
      'src/app/core.ts': `import { makeEnvironmentProviders } from '@angular/core';
import { provideRouter, Routes } from '@angular/router';

export const provideCore = ({ routes }: { routes: Routes }) => makeEnvironmentProviders([provideRouter(routes)]);`,
      'src/app/app.config.ts': `import { routes } from './app.routes';\nimport { provideCore } from './core';\n\nexport const appConfig = { providers: [provideCore({ routes })] };`,
    },
  },
  {
    name: 'names of its own that ours would clash with',
    files: withConfig(
      `const provideHttpClient = () => [];\nexport const appConfig = { providers: [provideRouter(routes), provideHttpClient()] };`,
    ),
  },
  { name: 'no router', options: { routing: false }, builds: true },
  { name: 'no router, in an NgModule', options: { ...inModule, routing: false } },
  {
    name: 'no config at all',
    options: { routing: false },
    files: { ...withMain('bootstrapApplication(App);'), 'src/app/app.config.ts': null },
  },
  { name: 'an inline template', options: { inlineTemplate: true } },
  {
    name: 'a shell without an outlet',
    files: {
      ...withRoutes(`[{ path: '', component: Home }]`),
      'src/app/app.ts': `import { Component } from '@angular/core';\n\n@Component({ selector: 'app-root', template: '<h1>Shop</h1><!-- <router-outlet /> -->' })\nexport class App {}`,
      'src/app/app.spec.ts': null,
    },
  },
  {
    name: 'a shell whose outlet is in a layout component',
    within: 'Main layout',
    files: {
      ...notFound,
      'src/app/app.html': '<app-layout />\n',
      'src/app/app.ts': (text) =>
        text.replace("'@angular/router'", "'./pages'").replace(/RouterOutlet/g, 'Layout'),
    },
  },
];
