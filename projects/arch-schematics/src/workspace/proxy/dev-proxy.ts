import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { readConventions } from '../conventions';
import { setInJson } from '../json-edit';
import { askForEdit } from '../manual-step';
import {
  appsAmong,
  type Project,
  projectsBeside,
  serveTarget,
  targetChain,
  targetOptions,
  treePath,
} from '../project';
import { segmentsOf } from '../routes/route-tree';
import { readJson, workspacePath } from '../workspace-file';
import {
  addEntry,
  entryCode,
  matches,
  type ProxyFile,
  readProxyFile,
  setTarget,
} from './proxy-file';

export interface ApiUse {
  /** The API's base URL, or nothing if the data lives in memory. */
  readonly api: string | undefined;
  /** The value of `--proxy`. */
  readonly proxy: string | undefined;
  /** The path of the pages that use it. */
  readonly pages?: readonly string[];
  /** The command that runs the generator again, with this flag too. */
  readonly rerun: (flags: { proxy: string }) => string;
}

const refuse = (cause: string): Error => new SchematicsException(`--proxy: ${cause}`);

/** With `--proxy`, has the development server pass a relative API on. Without, says if it would not. */
export function seeToProxy(project: Project, { api, proxy, pages, rerun }: ApiUse): void {
  const isRelative = api !== undefined && !/^([a-z][\w+.-]*:|\/\/)/i.test(api);
  if (!isRelative) {
    if (proxy === undefined) return;
    throw refuse('It is for an --api with a relative URL, such as /api/products.');
  }
  const url = posix.resolve('/', encodeURI(decodeSafely(api.split('?')[0])));
  const apps = project.isLibrary ? appsAmong(projectsBeside(project)) : [project];
  const target = apps.length === 1 ? serveTarget(apps[0]) : undefined;
  const page = pages && `/${pages.join('/')}`;
  const clash =
    (url === '/' || `${page}/`.startsWith(`${url}/`)) &&
    `The API and the app's pages share the path ${url}, so a proxy would take both. ` +
      'Give the API a prefix, such as /api, or its whole URL.';

  if (proxy !== undefined) {
    if (clash) throw refuse(clash);
    if (target) return setUp(apps[0], target, { url, page, proxy });
    const instruction =
      "No single development server was found. Add this to the app's proxy configuration:";
    return askForEdit(project, instruction, '/', () => entryCode(patternsFor(url, page)[0], proxy));
  }
  if (!target || isPassedOn(apps[0], target, url)) return;
  const risk = `The development server has no proxy for ${url}, so it will not reach the API unless an interceptor or the app's server sees to that.`;
  // Not a warning, since the generator cannot tell that anything is wrong.
  project.logger.info(
    `${risk} ${clash || `To add one, run this with your API's address: ${rerun({ proxy: 'http://localhost:3000' })}`}`,
  );
}

function decodeSafely(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

function configuredFile(app: Project, target: string): string | undefined {
  const { proxyConfig } = targetOptions(app, target);
  return typeof proxyConfig === 'string' && proxyConfig ? treePath(proxyConfig) : undefined;
}

/** The file that a script such as `npm start` passes to the server, in place of the target's option. */
function scriptedFile({ tree }: Project): string | undefined {
  const { scripts = {} } =
    readJson<{ scripts?: Record<string, string> }>(tree, '/package.json') ?? {};
  const path = /--proxy-?[cC]onfig[= ]([\w./-]+)/.exec(Object.values(scripts).join(' '))?.[1];
  return path && treePath(path);
}

/** In doubt, it is. */
function isPassedOn(app: Project, target: string, url: string): boolean {
  const path = configuredFile(app, target) ?? scriptedFile(app);
  if (!path || !app.tree.exists(path)) return false;
  try {
    const file = readProxyFile(app, path);
    return !file || file.entries.some(({ patterns }) => !patterns || covers(patterns, url));
  } catch (error) {
    if (error instanceof SchematicsException) return true;
    throw error;
  }
}

function covers(patterns: readonly string[], url: string): boolean {
  return [url, `${url}/7`].every((each) => patterns.some((pattern) => matches(pattern, each)));
}

/** The pattern for all that shares the API's prefix, and the one for this API alone. */
function patternsFor(url: string, page: string | undefined): [string, string] {
  const [first, ...rest] = segmentsOf(url);
  const shared = `/${first}/**`;
  // A prefix, since a glob would miss the bare URL with a query.
  return [rest.length > 0 && !(page && matches(shared, page)) ? shared : url, url];
}

function setUp(
  app: Project,
  target: string,
  { url, page, proxy }: { url: string; page: string | undefined; proxy: string },
): void {
  const { tree, logger } = app;
  const configured = configuredFile(app, target);
  const usual = [app.root, app.sourceRoot].flatMap((folder) =>
    ['json', 'mjs', 'js', 'cjs'].map((end) => posix.join(folder, `proxy.conf.${end}`)),
  );
  const path =
    configured ?? scriptedFile(app) ?? usual.find((each) => tree.exists(each)) ?? usual[0];
  const patterns = patternsFor(url, page);
  if (!tree.exists(path)) {
    const start = { js: 'module.exports = ', cjs: 'module.exports = ', mjs: 'export default ' }[
      posix.extname(path).slice(1)
    ];
    tree.create(path, `${start ?? ''}{}${readConventions(app).lineEnding}`);
  }
  if (!configured) register(app, target, path);

  const file = readProxyFile(app, path);
  if (!file) {
    const instruction = `${path.slice(1)} cannot be edited safely. Add this to it:`;
    return askForEdit(app, instruction, path, () => entryCode(patterns[0], proxy));
  }
  extend(app, file, { url, proxy, patterns });
  logger.info(`Once it is restarted, the development server passes ${url} on to ${proxy}.`);
}

/** The first entry that matches wins. One that other APIs may share keeps its target. */
function extend(
  app: Project,
  file: ProxyFile,
  {
    url,
    proxy,
    patterns: [shared, own],
  }: { url: string; proxy: string; patterns: [string, string] },
): void {
  const first = file.entries.find(
    ({ patterns }) =>
      patterns?.some((pattern) => matches(pattern, url) || matches(pattern, `${url}/7`)) ?? true,
  );
  if (!first) return addEntry(app, file, shared, proxy);
  const isSame = first.target?.text.replace(/\/$/, '') === proxy.replace(/\/$/, '');
  if (isSame && first.patterns && covers(first.patterns, url)) return;
  if (first.patterns?.join() !== own) return addEntry(app, file, own, proxy, first.index);
  if (first.target) return setTarget(app, first.target, proxy);
  throw refuse(
    `The target of "${own}" in ${file.list.getSourceFile().fileName.slice(1)} is computed. Change it there.`,
  );
}

function register(app: Project, target: string, path: string): void {
  const { name = target } = targetChain(app, target).at(-1) ?? {};
  const [file, keys] = app.isNx
    ? [posix.join(app.root, 'project.json'), ['targets']]
    : [
        workspacePath(app.tree),
        ['projects', app.name, app.config.architect ? 'architect' : 'targets'],
      ];
  setInJson(
    app.tree,
    file,
    [...keys, name, 'options', 'proxyConfig'],
    JSON.stringify(path.slice(1)),
  );
}
