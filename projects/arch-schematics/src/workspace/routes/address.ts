import ts from 'typescript';
import type { Bootstrap } from '../app/bootstrap';
import { providedName, providersOf } from '../app/provider-graph';
import { targetCommand } from '../commands';
import { type Project, serveTarget, targetOptions } from '../project';
import type { Evaluator } from '../syntax/evaluator';
import { itemsOf } from '../syntax/lists';
import { is, isNode, type Value } from '../syntax/modules';
import { findAll } from '../syntax/sources';
import { segmentsOf } from './route-tree';

/** `undefined` where it depends on something that is only known at run time. */
type Answer = boolean | undefined;

/** Where the development server shows the page at `path`. Nothing if that cannot be told. */
export function addressOf(app: Bootstrap, path: readonly string[]): string | undefined {
  const { code, root } = app;
  const { project } = code.sources;
  const target = serveTarget(project);
  const providers = providersOf(code, root);
  const answers = providers.map((provider) => asksForHash(code, provider));
  const hasOwnBase = providers.some((each) => providedName(code, each) === 'APP_BASE_HREF');
  if (!target || hasOwnBase || answers.includes(undefined)) return undefined;

  const { port = 4200, host, ssl, servePath, buildTarget } = targetOptions(project, target);
  if (!Number(port)) return undefined;
  const [, build = 'build', configuration = 'development'] =
    typeof buildTarget === 'string' ? buildTarget.split(':') : [];
  const { baseHref } = targetOptions(project, build || 'build', configuration);
  const base = [servePath, baseHref].find((value) => typeof value === 'string') ?? '';
  const folders = base.startsWith('/') || base === servePath ? segmentsOf(base) : [];
  const name =
    typeof host === 'string' && /^(?!0\.0\.0\.0)[\w.-]+$/.test(host) ? host : 'localhost';
  const origin = `http${ssl ? 's' : ''}://${name}:${Number(port)}`;
  return [origin, ...folders, ...(answers.includes(true) ? ['#'] : []), ...path].join('/');
}

/** Tells the user how to see a page that was mounted. */
export function noteAddress(project: Project, path: string, url: string | undefined): void {
  const target = serveTarget(project);
  const hasParam = url?.includes('/:');
  project.logger.info(
    url && target && !hasParam
      ? `Run "${targetCommand(project, target)}" and open ${url}`
      : `The page is at the route ${path}.`,
  );
}

function asksForHash(code: Evaluator, provider: Value): Answer {
  if (providedName(code, provider) === 'LocationStrategy') {
    const strategy = code.packageExport(code.resolve(code.get(provider, 'useClass')));
    return strategy && strategy.name === 'HashLocationStrategy';
  }
  if (!is(provider, ts.isCallExpression)) return false;
  const settings = provider.arguments.slice(1);
  if (code.calls(provider, '@angular/router', 'RouterModule.forRoot')) {
    const useHash = settings.length ? code.member(settings[0], 'useHash') : 'absent';
    const value = useHash === 'absent' ? undefined : code.resolve(useHash);
    const text = isNode(value) ? value.getText() : '';
    return useHash === 'absent' || text === 'false' ? false : text === 'true' || undefined;
  }
  if (!code.calls(provider, '@angular/router', 'provideRouter')) return false;
  const answers = settings.map((setting) => holdsHash(code, setting));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Whether a router feature, or a list of them that may be added to later, is `withHashLocation`. */
function holdsHash(code: Evaluator, setting: ts.Expression): Answer {
  const list = code.resolve(ts.isSpreadElement(setting) ? setting.expression : setting);
  const isHash = (value: Value): boolean =>
    code.calls(value, '@angular/router', 'withHashLocation');
  const files = new Set(
    [setting, ...(isNode(list) ? [list] : [])].map((node) => node.getSourceFile()),
  );
  const additions = [...files]
    .flatMap((file) => findAll(file, ts.isCallExpression))
    .filter(
      ({ expression: callee }) =>
        ts.isPropertyAccessExpression(callee) &&
        /^(push|unshift|splice)$/.test(callee.name.text) &&
        code.resolve(callee.expression) === list,
    );
  const features = [list, ...additions.flatMap((call) => [...call.arguments])].flatMap((part) =>
    itemsOf(code, part),
  );
  const isConditional = (node: ts.Node): boolean =>
    ts.isConditionalExpression(node) || ts.isIfStatement(node) || ts.isSwitchStatement(node);
  const hashes = features.filter(isHash).filter(isNode);
  if (hashes.some((hash) => !ts.findAncestor(hash, isConditional))) return true;
  const isKnown = features.every((each) => code.packageExport(each)?.from === '@angular/router');
  return isKnown && hashes.length === 0 ? false : undefined;
}
