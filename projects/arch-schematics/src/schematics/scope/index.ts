import type { Rule } from '@angular-devkit/schematics';
import ts from 'typescript';
import { parseOptions } from '../../options';
import { camel, fileName, pascal } from '../../naming';
import { invalid } from '../../feature-parts/options';
import { openPart, type Part, suffixedName, writePart } from '../../feature-parts/part';
import { baseOf, type Found } from '../../feature-parts/symbols';
import { hasModifier } from '../../workspace/syntax/declarations';
import { viewModelFiles } from '../view-model/files';
import { planViewModel } from '../view-model/model';
import definition from './definition';
import { scopeFile, scopeSpec } from './templates';

export default function scope(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, { suffix: 'scope', layer: '' });
    const find = (key: 'providers' | 'dependencies'): Found[] =>
      [...new Set(options[key])].map((reference) => part.symbols.find(reference, key));
    const listed = options.providers?.length ? find('providers') : ownViewModel(part);
    const providers = listed.map(providerOf);
    const dependencies = find('dependencies').map(scopeName);
    const viewModel = providers.length ? undefined : planViewModel(part, {});
    const model = {
      name: part.symbols.pool().claim(`${camel(part.name)}Scope`, 'Definition'),
      label: part.name,
      providers: viewModel ? [`provideViewModel(${viewModel.name})`] : providers,
      viewModel: viewModel?.name,
      dependencies,
      keep: options.keep ?? false,
    };

    const file = suffixedName(part, 'scope');
    await writePart(part, {
      [`${file}.ts`]: scopeFile(model),
      [`${file}.spec.ts`]: scopeSpec(model),
      ...(viewModel && viewModelFiles(part, viewModel)),
    });
    context.logger.info(
      `To hold it, add provideScope(${model.name}) to the providers of each scopedRoute that shares it.`,
    );
  };
}

/** The ViewModel that the scope would come with, if it has been written already. */
function ownViewModel({ project, conventions, folder, name, symbols }: Part): Found[] {
  const file = `${folder}/${fileName(conventions, name, 'view-model')}.ts`;
  if (!project.tree.exists(file)) return [];
  return [symbols.find(`${file}#${pascal(name)}ViewModel`, 'providers')];
}

function providerOf(found: Found): string {
  const { name, declaration } = found;
  const isProvider =
    !declaration ||
    (ts.isClassDeclaration(declaration)
      ? !hasModifier(declaration, ts.SyntaxKind.AbstractKeyword)
      : ts.isVariableDeclaration(declaration) &&
        !/new InjectionToken\b/.test(declaration.getText()));
  if (!isProvider) {
    throw invalid('providers', `${name} cannot be made. Name a concrete class or a provider.`);
  }
  if (isScope(found)) throw invalid('providers', `${name} is a scope. Pass it as --dependencies.`);
  return baseOf(found).name?.endsWith('ViewModel') ? `provideViewModel(${name})` : name;
}

function scopeName(found: Found): string {
  if (!found.declaration || isScope(found)) return found.name;
  throw invalid('dependencies', `${found.name} is not made by defineScope().`);
}

function isScope({ declaration }: Found): boolean {
  return /=\s*defineScope\(/.test(declaration?.getText() ?? '');
}
