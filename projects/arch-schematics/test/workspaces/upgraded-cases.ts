import {
  type Files,
  pages,
  routesFile,
  withConfig,
  withMain,
  withRoutes,
  type WorkspaceCase,
} from './workspace-case';

const oldModule = { standalone: false, fileNameStyleGuide: '2016', style: 'scss' };
const keeps = { '/home': 'Home page', '/nowhere': 'No such page' };
const list = `[{ path: 'home', component: Home }, { path: '**', component: Missing }]`;

const pagesModule: Files = {
  'src/app/pages.ts': pages,
  'src/app/pages.module.ts': routesFile(`import { NgModule } from '@angular/core';
import { RouterModule } from '@angular/router';

const routes: Routes = ${list};

@NgModule({ imports: [RouterModule.forChild(routes)] })
export class PagesModule {}`),
};

/** What years of `ng update`, and the habits of earlier versions, leave behind. */
export const upgradedCases: WorkspaceCase[] = [
  {
    // Angular registers what `forRoot()` gives after all the plain modules beside it.
    name: 'a module with a ** route that is imported after RouterModule.forRoot',
    options: oldModule,
    keeps,
    files: {
      ...pagesModule,
      'src/app/app-routing.module.ts': (text) =>
        `import { PagesModule } from './pages.module';\n${text.replace('forRoot(routes)', '$&, PagesModule')}`,
    },
  },
  {
    name: 'the same two in importProvidersFrom',
    keeps,
    files: {
      ...pagesModule,
      'src/app/app.config.ts': `import { importProvidersFrom } from '@angular/core';
import { RouterModule } from '@angular/router';
import { PagesModule } from './pages.module';

export const appConfig = { providers: [importProvidersFrom(RouterModule.forRoot([]), PagesModule)] };`,
    },
  },
  {
    name: 'an exported `routing` constant and a list of modules',
    options: oldModule,
    keeps,
    files: {
      'src/app/pages.ts': pages,
      'src/app/app-routing.module.ts': null,
      'src/app/app.routing.ts': routesFile(`import { RouterModule } from '@angular/router';
var appRoutes: Routes = ${list};
export const routing = RouterModule.forRoot(appRoutes);`),
      'src/app/app.module.ts': (text) =>
        text
          .replace(
            /import \{ AppRoutingModule.*/,
            `import { routing } from './app.routing';\nconst MODULES = [routing];`,
          )
          .replace('AppRoutingModule', '...MODULES'),
    },
  },
  ...[`useValue: ${list}`, `useFactory: () => ${list}`].map((how) => ({
    name: `a ** route given to the ROUTES token by ${how.split(':')[0]}`,
    keeps,
    files: {
      'src/app/pages.ts': pages,
      ...withConfig(`import { ROUTES } from '@angular/router';
import { Home, Missing } from './pages';
export const appConfig = { providers: [{ provide: ROUTES, multi: true, ${how} }, provideRouter(routes)] };`),
    },
  })),
  {
    name: 'the main.ts that the update to Angular 21 writes',
    providersIn: '/src/app/app.config.ts',
    files: withMain(`import { provideZonelessChangeDetection } from '@angular/core';
import { appConfig } from './app/app.config';

bootstrapApplication(App, {...appConfig, providers: [provideZonelessChangeDetection(), ...appConfig.providers]});`),
  },
  {
    name: 'a start inside an event handler, chosen by the platform',
    options: oldModule,
    files: {
      'src/main.ts': `import { platformBrowser } from '@angular/platform-browser';
import { AppModule } from './app/app.module';

function bootstrap() {
  platformBrowser().bootstrapModule(AppModule, { ngZone: 'noop' });
}
if ('cordova' in window) document.addEventListener('deviceready', bootstrap);
else bootstrap();`,
    },
  },
  {
    name: 'the end-to-end project of Angular 6 beside the app',
    options: oldModule,
    files: {
      'angular.json': (text) =>
        text.replace(
          '"projects": {',
          '$& "shop-e2e": { "root": "e2e/", "projectType": "application", "architect": { "e2e": { "builder": "@angular-devkit/build-angular:protractor" } } },',
        ),
    },
  },
  {
    name: 'a ** route that is pushed afterwards',
    keeps,
    files: {
      'src/app/pages.ts': pages,
      'src/app/app.routes.ts': routesFile(
        `export const routes: Routes = [];\nroutes.push(...${list});`,
      ),
    },
  },
  {
    name: 'a page that checks its parameters, which is no guard',
    files: withRoutes(
      `[{ path: 'orders/:id', component: Home, canMatch: [orderPath.canMatch] }]`,
      'const orderPath = { canMatch: () => true };',
    ),
  },
  {
    name: 'a redirect of everything to a language',
    files: withRoutes(
      `[{ path: ':lang', component: Layout, children: ${list} }, { path: '', redirectTo: 'en', pathMatch: 'full' }]`,
    ),
    keeps: { '/de/home': 'Home page' },
  },
  {
    name: 'an outlet inside control flow, and a template that ends in a comment',
    files: {
      'src/app/app.html': '@if (title()) {\n  <router-outlet></router-outlet>\n}<!-- End -->',
    },
  },
];
