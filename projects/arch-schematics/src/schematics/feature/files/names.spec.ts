import { newApp, runRule } from '../../../../test/schematic-runner';
import { librarySymbols } from '../../../code/library-symbols';
import { kebab } from '../../../naming';
import { featureSpecSchema } from '../../../spec/feature-spec';
import { type Conventions, openProject, readConventions } from '../../../workspace';
import { resolveFeature } from '../model/feature';
import { planFiles } from './plan';

const project = { spec: { version: 1 as const, name: 'project' }, folder: '/project' };
const ionic = { from: '@ionic/angular', usesModule: false };
let conventions: Conventions;

beforeAll(async () => {
  await runRule(
    (tree, context) => {
      conventions = readConventions(openProject(tree, context, {}));
    },
    await newApp(),
  );
});

/** The code of a feature that has something of everything, in both kits. */
function codeOf(name: string) {
  return (['plain', 'material'] as const).flatMap((ui) => {
    const spec = featureSpecSchema.parse({
      version: 1,
      name,
      ui,
      numberedPages: true,
      fields: [
        'title,tags:string[],kind:enum(a|b),done:boolean,projectId:ref(project)',
        { name: 'price', format: 'decimal' },
      ],
    });
    const traits = { serverRendered: true, exactOptionals: false, providesAtRoot: true, ionic };
    const feature = resolveFeature(spec, conventions, traits, new Map([['project', project]]));
    const layers = ['domain', 'data', 'presentation'] as const;
    return planFiles(feature, { folder: '/own', appFolder: '/app', layers, skipTests: false })
      .filter(({ path }) => path.startsWith('/own/'))
      .map(({ content }) => content);
  });
}

function declaredIn(code: string[]) {
  const declarations = /^ *export (?:abstract )?(?:const|class|function|interface|type) (\w+)/gm;
  return new Set([...code.join('\n').matchAll(declarations)].map(([, name]) => name));
}

function importedIn(code: string[]) {
  return [...code.join('\n').matchAll(/^import \{(.*)\}/gm)].flatMap(([, names]) =>
    names.trim().split(', '),
  );
}

it('no name of a feature makes it export what it could import', () => {
  const sample = codeOf('zzz');
  const symbols = new Set(
    [...librarySymbols.keys(), ...importedIn(sample)].filter((name) => !/zzz|project/i.test(name)),
  );
  // Each name with which one of the templates' declarations would spell one of those symbols.
  const risky = [...declaredIn(sample)]
    .filter((name) => /zzz/i.test(name))
    .map(
      (name) => new RegExp(`^${name.replace('Zzz', '([A-Z]\\w*)').replace('zzz', '([a-z]\\w*)')}$`),
    )
    .flatMap((pattern) => [...symbols].flatMap((symbol) => pattern.exec(symbol)?.[1] ?? []))
    .map(kebab);
  expect(risky).toEqual(
    expect.arrayContaining(['api', 'list', 'route', 'sort-direction', 'value-from']),
  );

  const traits = { serverRendered: false, exactOptionals: false, providesAtRoot: true };
  const entityOf = (name: string) =>
    resolveFeature({ version: 1, name }, conventions, traits).names.Entity;
  const [whole, partial] = [true, false].map((wanted) =>
    [...new Set(risky)].filter((name) => [...symbols].map(kebab).includes(name) === wanted),
  );
  const clashes = (name: string) => [...declaredIn(codeOf(name))].some((each) => symbols.has(each));

  expect(whole.map(entityOf).filter((name) => symbols.has(name))).toEqual([]);
  expect(partial.filter(clashes)).toEqual([]);
});

it.each([
  ['on-init', 'readonly onInitItem = query('],
  ['project-lookup', 'readonly projectLookupItem = query('],
  ['remove', 'readonly removeItem = query('],
  ['enum-label', 'readonly enumLabelsList = serverPages('],
])('a feature called %s leaves the members of its pages alone', (name, member) => {
  expect(codeOf(name).join()).toContain(member);
});
