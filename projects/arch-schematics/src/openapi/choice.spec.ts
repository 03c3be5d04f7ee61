import {
  array,
  body,
  convert,
  crud,
  gives,
  integer,
  object,
  pet,
  query,
  ref,
  takes,
  text,
} from '../../test/openapi-descriptions';

const list = gives(array(pet));
const gone = { responses: { 204: {} } };
const pathsOf = ({ spec }: ReturnType<typeof convert>) =>
  Object.values(spec.endpoints!).map(({ path }) => path);

describe('the set of operations', () => {
  it('is the path that fills the most roles', () => {
    const result = convert({
      '/v2/pets': { get: list },
      ...crud('/admin/pets', pet),
      '/pets': { get: list },
    });

    expect(result.spec.endpoints?.getList?.path).toBe('/admin/pets');
    expect(result.report).toContain('GET /v2/pets: to use it');
  });

  it('never has an update without the id, even in place of a deprecated one', () => {
    const { spec, report } = convert({
      '/pets': { get: list, put: takes(object({ names: array(text) })) },
      '/pets/{id}': { put: takes(pet, { deprecated: true }) },
    });

    expect(spec.endpoints?.update?.path).toBe('/pets/{id}');
    expect(report).toContain('PUT /pets: neither its path nor its body has the id');
  });

  it.each([
    ['something of the entity', { name: text }, ['getList', 'create']],
    ['nothing of the entity', { level: text }, ['getList']],
  ])("weighs a parent's create that takes %s", (_, properties, methods) => {
    const { spec } = convert({
      '/pets': { get: list },
      '/owners/{ownerId}/pets': { post: takes(object(properties)) },
    });

    expect(spec.methods).toEqual(methods);
  });

  it.each([
    [
      'another entity',
      '/shelter/pets/{id}',
      { get: gives(object({ id: integer, cage: text })), delete: gone },
    ],
    ['no sign of its entity', '/favourites/pets/{id}', { delete: gone }],
    ['a parent', '/owners/{ownerId}/pets/{id}', { get: gives(pet), delete: gone }],
    ['another object', '/pets/removeTag/{id}', { delete: gone }],
  ])('takes no delete from a path with %s', (_, path, item) => {
    const { spec } = convert({
      '/pets': { get: list, post: takes(pet) },
      '/pets/{id}': { get: gives(pet) },
      [path]: item,
    });

    expect(spec.methods).toEqual(['getList', 'get', 'create']);
  });

  it('takes no command for an update', () => {
    const item = { get: gives(pet), post: takes(object({ action: text })) };

    expect(convert({ '/pets/{id}': item }).spec.methods).toEqual(['get']);
  });

  it('joins a nested list to records at the top, and takes create from the same parent', () => {
    const result = convert({
      '/vets/{vetId}/pets': { get: list },
      '/owners/{ownerId}/pets': { get: list, post: takes(pet) },
      '/pets/{id}': { get: gives(pet), put: takes(pet), delete: gone },
    });

    expect(pathsOf(result)).toEqual([
      '/owners/{ownerId}/pets',
      '/pets/{id}',
      '/owners/{ownerId}/pets',
      '/pets/{id}',
      '/pets/{id}',
    ]);
  });

  it('has the PATCH where a PUT would clear what no reply holds', () => {
    const input = object({ name: text, chip: text });
    const item = { get: gives(pet), put: takes(input) };

    expect(
      convert({ '/pets/{id}': { ...item, patch: takes(input) } }).spec.endpoints?.update?.verb,
    ).toBe('PATCH');
    expect(convert({ '/pets/{id}': item }).warnings.join()).toContain('No reply holds "chip"');
  });
});

describe('the list among several in a reply', () => {
  const colour = object({ id: integer, name: text });
  const paths = (lists: object, post: object = takes(object({ name: text }))) => ({
    '/pets': { get: gives(object(lists), { operationId: 'all' }), post },
  });

  it('is the one whose items create gives', () => {
    const post = gives(ref('Animal'), { requestBody: body(pet) });
    const { spec, report } = convert(
      paths({ colours: array(colour), kept: array(ref('Animal')) }, post),
      { Animal: pet },
    );

    expect(spec.endpoints?.getList?.envelope).toBe('kept');
    expect(report).toContain('kept (getList)');
  });

  it('is asked for when nothing tells', () => {
    const both = paths({ colours: array(colour), kept: array(pet) });

    expect(convert(both).report).toContain('nothing tells which of its lists "colours", "kept"');
    expect(convert(both).spec.methods).toEqual(['create']);
    expect(
      convert(both, {}, { operations: ['getList=all#kept'] }).spec.endpoints?.getList?.envelope,
    ).toBe('kept');
  });

  it('is left out if its items are something else', () => {
    const { spec } = convert({
      '/pets': { get: gives(array(object({ id: integer, day: text, count: integer }))) },
      '/pets/{id}': { get: gives(object({ id: integer, name: text, age: integer })), delete: gone },
    });

    expect(spec.methods).toEqual(['get', 'delete']);
  });
});

describe('the id', () => {
  const uuid = { ...text, format: 'uuid' };
  const idOf = (properties: object, key: { name: string; schema?: object; description?: string }) =>
    convert(crud('/pets', object(properties), { key })).spec.idName;

  it.each([
    ['id', { id: integer, name: text }, { name: 'pet', schema: integer }],
    ['id', { id: integer, name: text }, { name: 'id', schema: text }],
    ['id', { '@id': text, id: integer }, { name: 'pet-uid' }],
    ['name', { id: integer, name: text }, { name: 'pet', schema: text }],
    [
      'slug',
      { id: text, name: text, slug: text },
      { name: 'pet', description: 'The slug of a pet' },
    ],
    ['number', { id: integer, number: integer }, { name: 'pet_number' }],
    ['uuid', { id: integer, uuid }, { name: 'id', schema: uuid }],
    ['petId', { ownerId: integer, petId: integer }, { name: 'id' }],
    ['id', { id: text, shop_id: text }, { name: 'shop_pet_id' }],
    ['login', { id: integer, name: text, login: text }, { name: 'username' }],
  ])('is %s of %j for %j', (name, properties, key) => {
    expect(idOf(properties, key)).toBe(name);
  });

  it.each([
    [
      { id: integer, name: text, slug: text },
      { name: 'pet', schema: text },
    ],
    [{ id: integer, name: text }, { name: 'chip' }],
    [{ ownerId: integer, name: text }, { name: 'id' }],
    [{ url: text, name: text }, { name: 'id' }],
  ])('is asked for in %j for %j', (properties, key) => {
    expect(() => idOf(properties, key)).toThrow('Name the id with --id-name');
  });

  it.each([
    [{ _links: { type: 'object' } }, ['_links', 'self', 'href']],
    [{ url: { ...text, readOnly: true } }, ['url']],
    [{ '@id': text }, ['@id']],
  ])('is the end of the link in %j', (link, readFrom) => {
    const { spec } = convert(
      crud('/pets', object({ ...link, name: text }), { input: object({ name: text }) }),
    );

    expect(spec.fields).toMatchObject([{ name: 'id', readFrom, readAs: 'link' }, { name: 'name' }]);
  });
});

describe('a parent', () => {
  it('is not mistaken for a property of its name', () => {
    const { spec } = convert(crud('/clubs/{name}/pets', pet));

    expect(spec.fields).toMatchObject([
      { name: 'id' },
      { name: 'clubName', fromRoute: true },
      { name: 'name' },
    ]);
    expect(spec.endpoints?.get?.path).toBe('/clubs/{clubName}/pets/{id}');
  });

  it('may be a required filter, whose example is not sent', () => {
    const parameters = [query('OwnerId', integer, { required: true, example: 1 })];
    const owned = object({ id: integer, ownerId: integer });
    const { spec } = convert(crud('/pets', owned, { list: gives(array(owned), { parameters }) }));

    expect(spec.route).toBe('owners/:ownerId/pets');
    expect(spec.endpoints?.getList).toEqual({ path: '/pets', filters: { ownerId: 'OwnerId' } });
  });

  it('is asked for in the form if only create needs it', () => {
    const { spec } = convert({
      '/pets': { get: list },
      '/pets/{id}': { get: gives(pet) },
      '/owners/{id}/pets': { post: takes(pet) },
    });

    expect(spec.endpoints?.create?.path).toBe('/owners/{ownerId}/pets');
    expect(spec.fields?.[1]).toMatchObject({
      name: 'ownerId',
      onCreate: 'required',
      pathOnly: true,
    });
  });
});

describe('the reply to create', () => {
  it('gives the entity, and what else it holds is named', () => {
    const post = gives(object({ pet, secret: text }), { requestBody: body(pet) });
    const { spec, warnings } = convert({ '/pets': { get: list, post } });

    expect(spec.endpoints?.create?.envelope).toBe('pet');
    expect(warnings).toEqual(['The reply to create also holds "secret", which is not shown.']);
  });
});
