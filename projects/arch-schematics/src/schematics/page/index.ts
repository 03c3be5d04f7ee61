import type { Rule } from '@angular-devkit/schematics';
import { isForced } from '../../code';
import { parseOptions } from '../../options';
import { camel, fileName, pascal, sentence } from '../../naming';
import { openPart, suffixedName, writePart } from '../../feature-parts/part';
import { keptFiles, rerunOf } from '../../feature-parts/rerun';
import {
  addRoute,
  settlePlace,
  changesRoute,
  linkFromShell,
  type Mounted,
  noteAddress,
  noteTranslations,
  type Project,
} from '../../workspace';
import { readIonic } from '../../workspace/app/ionic';
import { defaultKit, uiChoice } from '../feature/spec/choices';
import { ensureStylesheets } from '../feature/join/app-stylesheet';
import { isFeatureRoutes } from '../feature/join/feature-route';
import { frameOf, uiOf } from '../feature/files/kits';
import definition from './definition';
import { addParamCheck } from './mount';
import type { Param } from './params';
import { checkSameParams, placePage } from './place';
import * as templates from './templates';

const kind = { suffix: 'page', layer: 'presentation', home: 'pages' };

export default function page(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, kind);
    const { project, conventions, name } = part;
    const folder = `${part.folder}/${name}`;
    const routesFile = `${name}-page.routes`;
    const file = `${folder}/${routesFile}.ts`;
    const rerun = rerunOf(project, 'page', given);
    const first = placePage(part, options, file);
    const {
      parent = options.parent,
      guard,
      beside,
    } = await settlePlace(project, {
      ...first.route,
      isFeature: (other) => isFeatureRoutes(project, other),
      rerun,
    });
    const { route, parentPath, path, params } =
      parent === first.route.parent && !beside
        ? first
        : placePage(part, { ...options, parent }, file, beside);
    if (!route.isNew && !isForced(options) && changesRoute(project, { ...route, guard })) {
      checkSameParams(first.before, [...parentPath, ...path]);
      project.logger.info(keptFiles);
      return noteMounted(project, addRoute(project, { ...route, guard, rerun }), params);
    }

    const names = part.symbols.pool();
    const pathName = names.claim(`${camel(name)}Path`, 'ToPage');
    const viewModel = names.claim(`${pascal(name)}ViewModel`, 'Class');
    const ionic = readIonic(project);
    const frame = frameOf({ ionic });
    const { kit: ui } = defaultKit(project, `${project.codeRoot}/features`, uiChoice);
    const { classes } = uiOf({ ui, conventions });
    const plan = {
      name,
      conventions,
      frame,
      classes,
      parentPath,
      path,
      params,
      pathName,
      viewModel,
    };

    const component = fileName(conventions, name, 'page');
    const pathFile = `${suffixedName(part, 'path')}.ts`;
    await writePart(
      { ...part, folder },
      {
        [pathFile]: templates.pathFile(plan),
        [`${routesFile}.ts`]: templates.routesFile(plan),
        [`${fileName(conventions, name, 'view-model')}.ts`]: templates.viewModelFile(plan),
        [`${component}.ts`]: templates.componentFile(plan),
        [`${component}.html`]: templates.templateFile(plan),
        [`${component}.spec.ts`]: templates.specFile(plan, `./${routesFile}`),
      },
      frame.symbols,
    );

    await ensureStylesheets(project, { ui, conventions, ionic });

    const mounted = addRoute(project, { ...route, guard, rerun });
    if (params.some(({ isQuery, type }) => !isQuery && type !== "'string'")) {
      addParamCheck(project, file, {
        name: pathName,
        file: `${folder}/${pathFile}`,
        parent: parentPath,
      });
    }
    if (route.isNew && !project.isLibrary) {
      linkFromShell(project, mounted, { label: sentence(name) });
      noteTranslations(project, file);
    }
    noteMounted(project, mounted, params);
  };
}

function noteMounted(
  project: Project,
  { action, path, url }: Mounted,
  params: readonly Param[],
): void {
  const example = url?.replace(/\/:(\w+)/g, (_, param) => {
    const { sample = 'example' } = params.find((each) => each.name === param) ?? {};
    return `/${encodeURIComponent(sample)}`;
  });
  if (action !== 'asked') noteAddress(project, `/${path.join('/')}`, example);
}
