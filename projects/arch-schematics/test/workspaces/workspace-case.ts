export type Files = Record<string, string | null | ((text: string) => string)>;

/** An app as someone really wrote it: a fresh `ng new`, with changes. */
export interface WorkspaceCase {
  name: string;
  /** Options of `ng new`. */
  options?: Record<string, string | boolean>;
  files?: Files;
  /** The file that must get the root providers, where several could. */
  providersIn?: string;
  parent?: string;
  /** Where the feature is expected, if not at `/products`. */
  path?: string;
  /** Text of the layout that must show around the page. */
  within?: string;
  /** Pages that were there before, by path, with their text. They must still show. */
  keeps?: Record<string, string>;
  warning?: RegExp;
  /** Also built by the real CLI and opened in Chromium, with the real feature. */
  builds?: true;
}

export const pages = `import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

@Component({ selector: 'app-home', template: 'Home page' })
export class Home {}

@Component({ selector: 'app-missing', template: 'No such page' })
export class Missing {}

@Component({ selector: 'app-layout', imports: [RouterOutlet], template: 'Main layout <router-outlet />' })
export class Layout {}

@Component({ selector: 'app-bare', imports: [RouterOutlet], template: 'Bare layout <router-outlet />' })
export class Bare {}

export const signedIn = () => true;
`;

/** A routes file in `src/app` with the imports that `code` needs. */
export function routesFile(code: string) {
  const used = ['Bare', 'Home', 'Layout', 'Missing', 'signedIn'].filter((name) =>
    new RegExp(`\\b${name}\\b`).test(code),
  );
  const imports = used.length ? `import { ${used.join(', ')} } from './pages';\n` : '';
  return `import { Routes } from '@angular/router';\n${imports}${code}\n`;
}

/** An app whose routes are `list`, after the `prelude`. */
export const withRoutes = (list: string, prelude = ''): Files => ({
  'src/app/pages.ts': pages,
  'src/app/app.routes.ts': routesFile(`${prelude}\nexport const routes: Routes = ${list};`),
});

/** An app whose `app.config.ts` is `code`, which may use `provideRouter` and `routes`. */
export const withConfig = (code: string): Files => ({
  'src/app/app.config.ts': `import { provideRouter } from '@angular/router';\nimport { routes } from './app.routes';\n${code}\n`,
});

export const withMain = (code: string): Files => ({
  'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';\nimport { App } from './app/app';\n${code}\n`,
});

export const withPaths = (paths: object, more = ''): Files => ({
  'tsconfig.json': (text) =>
    text.replace('"compilerOptions": {', `$&\n    ${more}"paths": ${JSON.stringify(paths)},`),
});
