import { posix } from 'node:path';
import ts from 'typescript';
import { fileName } from '../../../../naming';
import type { FeatureSpec } from '../../../../spec/feature-spec';
import { type Method, methods, useCaseName } from '../../../../spec/operation-kinds';
import { mountedPath, type Project, readConventions, readText } from '../../../../workspace';
import { nameOf } from '../../../../workspace/syntax/declarations';
import { findAll, Sources } from '../../../../workspace/syntax/sources';
import { nameFeature } from '../names';
import { fileIn } from './related-feature';
import { releasedFields } from './released-fields';
import { writtenApiUrl } from './written-api-url';

/** Why a feature's source tells too little, as the end of a sentence. */
export type Unreadable = string;

/** As much of a spec as other features need, from the source of a feature that has none saved. */
export function releasedSpec(project: Project, folder: string): FeatureSpec | Unreadable {
  const name = posix.basename(folder);
  const { names } = nameFeature(name);
  const conventions = readConventions(project);
  const sources = new Sources(project);
  const inDomain = (of: string, role: 'entity' | 'repository' | 'use-case'): string =>
    `${folder}/domain/${fileName(conventions, of, role)}.ts`;

  const entityFile = sources.file(inDomain(name, 'entity'));
  const entity = entityFile?.statements
    .filter(ts.isInterfaceDeclaration)
    .find((each) => each.name.text === names.Entity);
  if (!entity) {
    return sources.explain(
      `${inDomain(name, 'entity').slice(1)} has no interface ${names.Entity}.`,
    );
  }
  const repository = sources.file(inDomain(name, 'repository'));
  const declared = repository ? findAll(repository, ts.isMethodDeclaration) : [];
  const declarationOf = (method: Method): ts.MethodDeclaration | undefined =>
    declared.find((each) => nameOf(each) === method);
  const usable = methods.filter(
    (method) =>
      declarationOf(method) &&
      project.tree.exists(inDomain(useCaseName(method, names.Stem), 'use-case')),
  );

  const fields = releasedFields(entity);
  const inMemory = `${folder}/data/in-memory-${fileName(conventions, name, 'repository')}.ts`;
  const compared = /candidate(?:\.([\w$]+)|\['(.+?)'\])\)? ===/.exec(
    readText(project.tree, inMemory),
  );
  const id = [compared?.[1], compared?.[2], 'id', fields.at(0)?.name]
    .map((wanted) => fields.find((field) => field.name === wanted))
    .find(Boolean);
  if (id?.type !== 'string' && id?.type !== 'number') {
    return `${names.Entity} has no id that is a string or a number.`;
  }
  const chosen = chosenRepository(project, folder, names.Stem);
  if (chosen === undefined) {
    return (
      `Its routes choose a repository of your own. Write ${fileIn(folder, '.providers.ts').slice(1)}, ` +
      `with a function provide${names.Stem}Feature() that gives the provider of ${names.Stem}Repository.`
    );
  }
  const routes = fileIn(folder, '.routes.ts');
  const hasPages = project.tree.exists(routes);
  return {
    version: 1,
    name,
    fields,
    idName: id.name,
    idType: id.type,
    methods: usable,
    paginate: usable.includes('getList') && declarationOf('getList')?.parameters.length !== 0,
    api: chosen === 'Http' ? (writtenApiUrl(project, { names }, folder) ?? '/') : undefined,
    route: hasPages ? mountedPath(project, routes)?.join('/') : undefined,
    layers: hasPages ? undefined : project.tree.exists(inMemory) ? ['domain', 'data'] : ['domain'],
    skipTests: !project.tree.exists(`${folder}/testing/${name}-samples.ts`),
  };
}

/** The start of the name of the class that the feature uses. Nothing if it is the user's own. */
function chosenRepository(
  { tree }: Project,
  folder: string,
  Stem: string,
): 'Http' | 'InMemory' | undefined {
  const choice = new RegExp(`provide: ${Stem}Repository,\\s*use\\w+: ([\\w$]*)`);
  const [provided, routed] = ['.providers.ts', '.routes.ts'].map(
    (ending) => choice.exec(readText(tree, fileIn(folder, ending)))?.[1],
  );
  const used = provided ?? routed;
  const known = (['Http', 'InMemory'] as const).find((each) => used === `${each}${Stem}Repository`);
  if (known) return known;
  if (used !== undefined && !tree.exists(fileIn(folder, '.providers.ts'))) return undefined;
  const files = tree.getDir(`${folder}/data`).subfiles;
  return files.some((file) => file.startsWith('http-')) ? 'Http' : 'InMemory';
}
