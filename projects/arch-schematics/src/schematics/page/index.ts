import type { Rule } from '@angular-devkit/schematics';
import { parseOptions } from '../../definition';
import { camel, fileName, pascal } from '../../naming';
import { openPart, suffixedName, writePart } from '../../parts/part';
import { addRoute } from '../../workspace';
import { segmentsOf } from '../../workspace/routes/route-tree';
import definition from './definition';
import { addParamCheck, parentOf } from './mount';
import { readParams } from './params';
import * as templates from './templates';

const kind = { suffix: 'page', layer: 'presentation', home: 'pages' };

export default function page(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, kind);
    const { project, conventions, name } = part;
    const { parent, path: parentPath } = parentOf(part, options.parent);
    const route = segmentsOf(options.route ?? name);
    const { path, params } = readParams(options.params ?? '', route, parentPath);
    const names = part.symbols.pool();
    const pathName = names.claim(`${camel(name)}Path`, 'ToPage');
    const viewModel = names.claim(`${pascal(name)}ViewModel`, 'Class');
    const plan = { name, conventions, parentPath, path, params, pathName, viewModel };

    const folder = `${part.folder}/${name}`;
    const component = fileName(conventions, name, 'page');
    const [pathFile, routesFile] = [`${suffixedName(part, 'path')}.ts`, `${name}-page.routes`];
    await writePart(
      { ...part, folder },
      {
        [pathFile]: templates.pathFile(plan),
        [`${routesFile}.ts`]: templates.routesFile(plan),
        [`${fileName(conventions, name, 'view-model')}.ts`]: templates.viewModelFile(plan),
        [`${component}.ts`]: templates.componentFile(plan),
        [`${component}.html`]: templates.templateFile(plan),
        [`${component}.${conventions.style}`]: conventions.style !== 'none' && templates.styleFile,
        [`${component}.spec.ts`]: templates.specFile(plan, `./${routesFile}`),
      },
    );

    const file = `${folder}/${routesFile}.ts`;
    const { url } = addRoute(project, { path: path.join('/'), file, parent });
    if (params.some(({ isQuery, type }) => !isQuery && type !== "'string'")) {
      addParamCheck(project, file, {
        name: pathName,
        file: `${folder}/${pathFile}`,
        parent: parentPath,
      });
    }
    const example = url?.replace(/\/:(\w+)/g, (_, param) => {
      const { sample = '' } = params.find((each) => each.name === param) ?? {};
      return `/${encodeURIComponent(sample)}`;
    });
    if (example) context.logger.info(`Run "ng serve" and open ${example}`);
  };
}
