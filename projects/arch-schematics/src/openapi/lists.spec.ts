import {
  array,
  convert,
  gives,
  integer,
  object,
  query,
  text,
} from '../../test/openapi-descriptions';

const pet = object({
  id: integer,
  name: text,
  sold: { type: 'boolean' },
  size: { enum: ['s', 'l'] },
});
const rows = array(pet);
const link = { ...text, format: 'uri' };

function listed(parameters: object[], reply: object = rows, response = {}) {
  const { responses } = gives(reply);
  const get = { parameters, responses: { 200: { ...responses[200], ...response } } };
  const result = convert({ '/pets': { get } });
  return { ...result, list: result.spec.endpoints!.getList! };
}

describe('paging', () => {
  it.each([
    [
      [query('pagination[page]'), query('pagination[limit]'), query('pagination[pageSize]')],
      object({ data: rows, meta: object({ pagination: object({ total: integer }) }) }),
      {
        param: 'pagination[page]',
        sizeParam: 'pagination[pageSize]',
        total: ['meta', 'pagination', 'total'],
      },
    ],
    [
      [query('page', object({ number: integer, size: integer }), { style: 'deepObject' })],
      object({ data: rows, count: integer, total: integer }),
      { param: 'page[number]', sizeParam: 'page[size]', total: ['total'] },
    ],
    [
      [query('pageable', object({ page: integer, size: integer }), { required: true })],
      object({ content: rows, totalElements: integer }),
      { param: 'page', firstPage: 0, total: ['totalElements'] },
    ],
    [
      [query('skip'), query('limit')],
      object({ pets: rows, petsCount: integer }),
      { style: 'offset', total: ['petsCount'] },
    ],
  ])('by %j has numbered pages', (parameters, reply, paging) => {
    const { spec, list } = listed(parameters, reply);

    expect(list.paging).toMatchObject(paging);
    expect(spec.numberedPages).toBe(true);
  });

  it.each([
    [[query('first'), query('max')], rows, { style: 'offset', param: 'first', sizeParam: 'max' }],
    [
      [query('page')],
      object({ count: integer, next: link, results: rows }),
      { total: ['count'], nextLink: ['next'] },
    ],
    [
      [query('first'), query('after', text)],
      object({ items: rows, endCursor: text }),
      { style: 'cursor', sizeParam: 'first' },
    ],
    [
      [],
      object({
        data: rows,
        links: object({ next: text }),
        meta: object({ current_page: integer }),
      }),
      { param: 'page', nextLink: ['links', 'next'] },
    ],
  ])('by %j loads on scroll', (parameters, reply, paging) => {
    const { spec, list } = listed(parameters, reply);

    expect(list.paging).toMatchObject(paging);
    expect(spec.numberedPages).toBeUndefined();
  });

  it('has its total in a header', () => {
    const { list } = listed([query('page'), query('per_page')], rows, {
      headers: { 'X-Total-Count': {} },
    });

    expect(list.paging?.totalHeader).toBe('X-Total-Count');
  });

  it.each([
    [[query('limit'), query('starting_after', text)], rows],
    [[query('cursor', text)], object({ next: link, results: rows })],
    [[], object({ items: rows, hasMore: { type: 'boolean' } })],
  ])('is warned of when %j is not understood', (parameters, reply) => {
    expect(listed(parameters, reply).warnings).toEqual([expect.stringContaining('looks paged')]);
  });
});

describe('a paged list', () => {
  const asked = (...parameters: object[]) =>
    listed([query('page'), query('size'), ...parameters]).list;

  it('searches, filters and loads by ids with the parameters that it has', () => {
    expect(
      asked(
        query('q', text),
        query('search', text),
        query('filter[sold]', { type: 'boolean' }),
        query('size__exact', { enum: ['s'] }),
        query('id__in', array(integer), { explode: false }),
      ),
    ).toMatchObject({
      search: 'search',
      ids: { param: 'id__in', separator: ',' },
      filters: { sold: 'filter[sold]' },
    });
  });

  it.each([
    [[query('ordering', text)], { param: 'ordering', fields: ['id', 'name', 'sold', 'size'] }],
    [[query('sort', { enum: ['NAME', '-NAME'] })], { param: 'sort', fields: { name: 'NAME' } }],
    [[query('sort', array(text))], { ascending: '{field},asc', descending: '{field},desc' }],
    [
      [query('sortBy', { enum: ['id:ASC', 'id:DESC'] })],
      { descending: '{field}:DESC', fields: ['id'] },
    ],
    [
      [query('order', { enum: ['ASC', 'DESC'] }), query('sort', text)],
      { param: 'sort', directionParam: 'order', directions: ['ASC', 'DESC'] },
    ],
  ])('sorts by %j', (parameters, sort) => {
    expect(asked(...parameters).sort).toMatchObject(sort);
  });

  it('does not sort where the direction would be a guess', () => {
    expect(asked(query('sort', text)).sort).toBeUndefined();
  });
});

describe('a required query parameter', () => {
  const required = true;

  it.each([
    [query('v', { ...text, example: '1' }, { required, example: '2' }), { v: '2' }],
    [query('v', text, { required, examples: { new: { value: '3' } } }), { v: '3' }],
    [query('v', { ...array(text), default: ['a', 'b'] }, { required }), { v: ['a', 'b'] }],
    [
      query('v', { ...array(text), default: ['a', 'b'] }, { required, style: 'pipeDelimited' }),
      { v: 'a|b' },
    ],
    [
      query('v', object({ a: text }, 'a'), { required, style: 'deepObject', example: { a: 'x' } }),
      { 'v[a]': 'x' },
    ],
  ])('%j is sent as %j', (parameter, sent) => {
    expect(listed([parameter]).list.query).toEqual(sent);
  });
});
