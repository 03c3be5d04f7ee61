import ts from 'typescript';
import type { Bootstrap } from '../app/bootstrap';
import { providersOf } from '../app/provider-graph';
import { targetOptions } from '../project';
import { is, isNode } from '../syntax/modules';
import { segmentsOf } from './route-tree';

/** Where `ng serve` shows the page at `path`. */
export function addressOf(app: Bootstrap, path: readonly string[]): string {
  const { project } = app.code.sources;
  const { port, ssl, servePath } = targetOptions(project, 'serve');
  const { baseHref } = targetOptions(project, 'build', 'development');
  const base = [servePath, baseHref].find((value) => typeof value === 'string') ?? '';
  const folders = base.startsWith('/') ? segmentsOf(base) : [];
  const origin = `http${ssl ? 's' : ''}://localhost:${typeof port === 'number' ? port : 4200}`;
  return [origin, ...folders, ...(usesHash(app) ? ['#'] : []), ...path].join('/');
}

function usesHash({ code, root }: Bootstrap): boolean {
  return providersOf(code, root).some((provider) => {
    const strategy = code.packageExport(code.resolve(code.get(provider, 'useClass')));
    const settings = is(provider, ts.isCallExpression) ? provider.arguments.slice(1) : [];
    return (
      strategy?.name === 'HashLocationStrategy' ||
      settings.some((setting) => {
        const useHash = code.resolve(code.get(setting, 'useHash'));
        const isOn = isNode(useHash) && useHash.kind === ts.SyntaxKind.TrueKeyword;
        return isOn || code.calls(code.resolve(setting), '@angular/router', 'withHashLocation');
      })
    );
  });
}
