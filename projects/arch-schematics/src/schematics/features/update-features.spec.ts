import type { Tree } from '@angular-devkit/schematics';
import { rmSync } from 'node:fs';
import {
  array,
  body,
  gives,
  integer,
  object,
  ref,
  text,
  write,
} from '../../../test/openapi-descriptions';
import { filesOf, newApp, runSchematic, withFiles } from '../../../test/schematic-runner';
import { codeIn, features, replacing } from '../../../test/updating';

type Resources = Record<string, Record<string, object>>;

const first: Resources = {
  Owner: { name: text },
  Pet: { name: text, age: integer, ownerId: integer },
};

/** Writes a description with plain REST for each resource, always to the same file. */
function describeApi(resources: Resources, file = 'zoo.json') {
  const paths = Object.entries(resources).flatMap(([name, { id = integer }]) => {
    const list = `/${name.toLowerCase()}s`;
    const saves = gives(ref(name), { requestBody: body(ref(name)) });
    const parameters = [{ name: 'id', in: 'path', required: true, schema: id }];
    return [
      [list, { get: gives(array(ref(name))), post: saves }],
      [`${list}/{id}`, { parameters, get: gives(ref(name)), put: saves }],
    ];
  });
  const schemas = Object.entries(resources).map(([name, { id = integer, ...own }]) => [
    name,
    object({ id: { ...id, readOnly: true }, ...own }, 'id', 'name'),
  ]);
  return write(file, {
    openapi: '3.1.0',
    paths: Object.fromEntries(paths),
    components: { schemas: Object.fromEntries(schemas) },
  });
}

const run = (tree: Tree, options: object) => runSchematic('features', options, tree);
const generated = async (resources: Resources, options = {}) =>
  (await run(await newApp(), { openapi: describeApi(resources), skipTests: true, ...options }))
    .tree;
const saved = (name: string) => `${features}/${name}/feature.json`;
const fieldsOf = (tree: Tree, name: string) => JSON.parse(tree.readText(saved(name))).fields;

let app: Tree;
beforeAll(async () => (app = await generated(first)));
beforeEach(() => describeApi(first));

describe('a feature that came from a description', () => {
  const updatePet = (tree: Tree, options = {}) =>
    runSchematic('feature', { name: 'pet', update: true, ...options }, tree);

  it('takes its changes, and keeps yours through one version after another', async () => {
    const mine = withFiles(app, {
      [saved('pet')]: replacing(['"name": "age"', '$&, "label": "Years"']),
    });
    describeApi({ ...first, Pet: { ...first['Pet'], colour: text } });
    const second = await updatePet(mine, { removeFields: 'ownerId' });

    describeApi({
      ...first,
      Pet: { ...first['Pet'], colour: text, age: { ...integer, minimum: 0 } },
    });
    const { tree, output } = await updatePet(second.tree);

    expect(output).toBe('pet: changed age.');
    expect(fieldsOf(tree, 'pet').slice(2)).toMatchObject([
      { name: 'age', label: 'Years', minimum: 0 },
      { name: 'colour' },
    ]);
    expect(tree.readText(`${features}/pet/presentation/form/pet-form-page.html`)).toMatch(
      /Years[^]*Colour/,
    );
  });

  it('says where your setting stays, and where it goes with its field', async () => {
    const mine = withFiles(app, {
      [saved('pet')]: replacing(
        ['"name": "age"', '$&, "label": "Years"'],
        ['"name": "name"', '$&, "maxLength": 9'],
      ),
    });
    describeApi({ ...first, Pet: { name: { ...text, maxLength: 50 }, ownerId: integer } });

    const { warnings } = await updatePet(mine);

    expect(warnings).toEqual([
      expect.stringContaining('fields.name.maxLength stays 9'),
      expect.stringMatching(/fields.age is gone.*Years/),
    ]);
  });

  it('needs that file, its new place, or none', async () => {
    rmSync(describeApi(first));
    await expect(updatePet(app)).rejects.toThrow(/zoo.json, and there is no such file/);

    const moved = await updatePet(app, { openapi: describeApi(first, 'moved.json') });
    expect((await updatePet(moved.tree)).output).toBe('pet is up to date.');

    const detached = await updatePet(app, { openapi: 'none' });
    expect((await updatePet(detached.tree)).output).toBe('pet is up to date.');
  });

  it('holds no absolute path', () => {
    const { source } = JSON.parse(app.readText(`${features}/pet/feature.applied.json`));
    expect(source.openapi).toMatch(/^\.\.\/.*zoo\.json$/);
  });
});

describe('features --update', () => {
  it('changes nothing while the description has not changed', async () => {
    const { tree, output } = await run(app, { update: true });

    expect(output).toBe('owner is up to date.\npet is up to date.');
    expect(filesOf(tree)).toEqual(filesOf(app));
  });

  it('gives what generating would, with a new resource, a relation to it and another type of id', async () => {
    const next = {
      Owner: { id: text, name: text },
      Pet: { name: text, ownerId: text, vetId: integer },
      Vet: { name: text },
    };
    const expected = await generated(next);
    await expect(run(app, { check: true })).rejects.toThrow(
      /owner is behind[^]*pet is behind[^]*vet is new/,
    );

    const { tree } = await run(app, { update: true });

    expect(codeIn(tree, '/src')).toEqual(codeIn(expected, '/src'));
    expect(fieldsOf(tree, 'pet').slice(2)).toMatchObject([
      { feature: 'owner' },
      { feature: 'vet' },
    ]);
    await run(tree, { check: true });
  });

  it('leaves the code of a resource that is gone, and a check fails until you decide', async () => {
    describeApi({ Owner: first['Owner'] });

    const { tree, warnings } = await run(app, { update: true });

    expect(filesOf(tree)).toEqual(filesOf(app));
    expect(warnings).toEqual([expect.stringMatching(/^pet can no longer be read/)]);
    await expect(run(tree, { check: true })).rejects.toThrow('pet can no longer be read');
  });

  it('brings back no feature that you have deleted, and adds none beside those that you named', async () => {
    const pets = Object.keys(filesOf(app)).filter((path) => path.includes('/pet/'));
    const deleted = withFiles(app, Object.fromEntries(pets.map((path) => [path, null])));

    for (const tree of [deleted, await generated(first, { name: 'owner' })]) {
      expect((await run(tree, { update: true })).output).toBe('owner is up to date.');
    }
  });

  it('stops for all at a conflict in one', async () => {
    const mine = withFiles(app, {
      [`${features}/pet/domain/pet.ts`]: replacing(['age?: number', 'age?: Years']),
    });
    describeApi({ Owner: { name: text, city: text }, Pet: { name: text, ownerId: integer } });

    await expect(run(mine, { update: true })).rejects.toThrow(/pet\.ts:\d+\nNothing was written/);
  });
});

describe('a flag of features --update', () => {
  const guarded = () =>
    withFiles(app, {
      '/src/app/auth-guard.ts':
        "import { CanActivateFn } from '@angular/router';\nexport const authGuard: CanActivateFn = () => true;\n",
    });
  const specOf = (tree: Tree, name: string) => JSON.parse(tree.readText(saved(name)));

  it('puts every feature behind a guard, and a nested one stays behind its parent', async () => {
    const options = { name: 'visit', route: 'pets/:petId/visits', skipTests: true };
    const nested = (await runSchematic('feature', options, guarded())).tree;

    const { tree, warnings } = await run(nested, { update: true, guard: 'authGuard' });

    const routes = tree.readText('/src/app/app.routes.ts');
    for (const path of ['owners', 'pets', 'pets/:petId/visits']) {
      expect(routes).toMatch(new RegExp(`path: '${path}',[^}]*can\\w+: \\[authGuard\\]`));
    }
    expect(warnings).toEqual([]);
    await expect(run(tree, { check: true })).resolves.toBeDefined();
  });

  it('gives every feature its specs', async () => {
    const { tree } = await run(app, { update: true, skipTests: false });

    for (const name of ['owner', 'pet']) {
      expect(specOf(tree, name).skipTests).toBe(false);
      expect(tree.exists(`${features}/${name}/data/http-${name}-repository.spec.ts`)).toBe(true);
    }
  });
});
