import {
  array,
  body,
  convert,
  gives,
  object,
  pet,
  query,
  takes,
  text,
} from '../../test/openapi-descriptions';

const list = gives(array(pet));

describe('finding the operations of a resource', () => {
  it('goes by path, and reports what it chose and left out', () => {
    const { spec, report } = convert({
      '/pets': { get: list, post: takes(pet) },
      '/pets/{petId}': {
        get: gives(pet),
        put: takes(pet),
        patch: takes(pet, { operationId: 'patchPet' }),
      },
      '/pets/{petId}/photos': { get: list },
      '/owners/{ownerId}/pets': { get: list },
      '/owners': { get: gives({ $ref: '#/broken' }) },
    });

    expect(spec.methods).toEqual(['getList', 'get', 'create', 'update']);
    expect(spec.endpoints).toMatchObject({
      getList: { path: '/pets' },
      update: { path: '/pets/{id}', verb: 'PUT', reply: 'none' },
    });
    expect(report).toMatch(/delete +none/);
    expect(report).toContain('GET /pets/{petId}/photos: it is not a plain');
    expect(report).toContain('--operations update=patchPet');
  });

  it.each([
    ['name', { operationId: 'listAllPets' }],
    ['name, last word first', { operationId: 'pets_list' }],
    ['tag', { tags: ['Pets'] }],
  ])('goes by %s where the path says nothing', (_, marks) => {
    const { spec } = convert({
      '/animals': { get: { ...list, ...marks } },
      '/plants': { get: list },
    });
    expect(spec.endpoints?.getList?.path).toBe('/animals');
  });

  describe('under two paths', () => {
    const both = Object.fromEntries(
      ['/admin', '/shop'].flatMap((area) => [
        [`${area}/pets`, { get: list }],
        [`${area}/pets/{id}`, { get: gives(pet) }],
      ]),
    );

    it('lists the candidates with their flags', () => {
      expect(() => convert(both)).toThrow('GET /shop/pets: --operations "getList=GET /shop/pets"');
    });

    it.each([{ operations: ['getList=get /shop/pets'] }, { name: 'shop/pet' }])(
      'follows %j',
      (request) => {
        expect(convert(both, {}, request).spec.endpoints?.get?.path).toBe('/shop/pets/{id}');
      },
    );
  });

  it('takes a parent from the route, or from a base URL that holds it', () => {
    const servers = [{ url: 'https://{host}/{v}/', variables: { v: { default: 'v1' } } }];
    const paths = { '/shops/{shop}/pets': { get: list } };
    const { spec } = convert(paths, {}, {}, { servers });
    const fixed = convert(paths, {}, { api: '/v2/shops/7' }).spec;

    expect(spec).toMatchObject({
      api: '/v1',
      route: 'shops/:shop/pets',
      endpoints: { getList: { path: '/shops/{shop}/pets' } },
    });
    expect(fixed.endpoints?.getList?.path).toBe('/pets');
    expect(fixed.fields?.map(({ name }) => name)).toEqual(['id', 'name']);
  });

  it.each(['https://a.example//b.example', '//a.example', '/\\b.example'])(
    'never takes a host from %s',
    (url) => {
      const { spec } = convert({ '//pets': { get: list } }, {}, {}, { servers: [{ url }] });
      expect(new URL(`${spec.api}${spec.endpoints?.getList?.path}`, 'http://localhost').host).toBe(
        'localhost',
      );
    },
  );

  it('takes entities out of their envelopes, and keeps the media type', () => {
    const { spec } = convert({
      '/pets': {
        get: gives(object({ _embedded: object({ petList: array(pet) }), errors: array(pet) })),
      },
      '/pets/{id}': {
        get: gives(object({ data: pet, meta: object({}) })),
        patch: gives(object({ pet }), {
          requestBody: body(object({ pet }), 'application/merge-patch+json'),
        }),
      },
    });

    expect(spec.endpoints).toMatchObject({
      getList: { envelope: ['_embedded', 'petList'] },
      get: { envelope: 'data' },
      update: {
        envelope: 'pet',
        requestEnvelope: 'pet',
        contentType: 'application/merge-patch+json',
      },
    });
  });

  it.each([
    [
      [query('page', { minimum: 0 }), query('size')],
      { style: 'page', param: 'page', firstPage: 0, sizeParam: 'size', size: 20 },
    ],
    [
      [query('$skip'), query('$top', { maximum: 5 })],
      { style: 'offset', param: '$skip', sizeParam: '$top', size: 5 },
    ],
    [
      [query('pageToken', text)],
      { style: 'cursor', param: 'pageToken', nextCursor: ['meta', 'next_cursor'] },
    ],
    [[query('limit')], undefined],
  ])('finds the paging in %j', (parameters, paging) => {
    const reply = object({
      items: array(pet),
      meta: object({ next_cursor: text }),
    });
    expect(
      convert({ '/pets': { get: gives(reply, { parameters }) } }).spec.endpoints?.getList?.paging,
    ).toEqual(paging);
  });

  it('prefers a search that can be called as it is, and sends its defaults', () => {
    const { spec, report } = convert({
      '/pet/findByTag': { get: { ...list, parameters: [query('tag', text)] } },
      '/pet/findByOwner': {
        get: { ...list, parameters: [query('owner', text, { required: true })] },
      },
      '/pet/findByState': { get: { ...list, parameters: [query('state', { default: 'new' })] } },
    });
    expect(spec.endpoints?.getList).toEqual({ path: '/pet/findByState', query: { state: 'new' } });
    expect(report).toContain('always with state=new');
  });

  it('warns of a required header', () => {
    const parameters = [{ name: 'X-Tenant', in: 'header', required: true }];
    expect(convert({ '/pets': { parameters, get: list } }).warnings.join()).toContain('"X-Tenant"');
  });

  it.each([
    [{ name: 'pat' }, 'No operation for "pat" can be used. Did you mean "pet"?'],
    [{ operations: ['list=listPets'] }, 'does not start with a method'],
    [{ operations: ['getList=lstPets'] }, 'Did you mean "listPets"?'],
    [{ operations: ['create=listPets'] }, 'create cannot use GET'],
    [
      { idName: 'nme' },
      'There is no property "nme". Name the id with --id-name. Did you mean "name"?',
    ],
    [{ paginate: true }, 'No paging parameters were found'],
  ])('refuses %j', (request, message) => {
    expect(() =>
      convert({ '/pets': { get: { ...list, operationId: 'listPets' } } }, {}, request),
    ).toThrow(message);
  });
});
