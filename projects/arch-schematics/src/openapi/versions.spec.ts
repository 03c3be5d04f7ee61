import { specFromOpenApi } from '.';
import {
  array,
  convert,
  crud,
  gives,
  integer,
  object,
  query,
  text,
  write,
} from '../../test/openapi-descriptions';

const nick = { ...text, nullable: true };

describe('Swagger 2.0', () => {
  it('gives the spec that the same API has in OpenAPI 3', () => {
    const schema = { $ref: '#/definitions/Pet' };
    const [one, sent] = [{ 200: { schema } }, [{ name: 'pet', in: 'body', schema }]];
    const ids = { name: 'ids', in: 'query', ...array(integer) };
    const swagger = {
      swagger: '2.0',
      host: 'example.com',
      basePath: '/v1',
      produces: ['application/xml', 'application/json'],
      paths: {
        '/pets': {
          get: {
            parameters: [{ name: 'page', in: 'query', ...integer, default: 0 }, ids],
            responses: { 200: { $ref: '#/responses/Pets' } },
          },
          post: { parameters: sent, responses: one },
        },
        '/pets/{id}': {
          get: { responses: one },
          put: { parameters: sent, responses: one },
          delete: {},
        },
      },
      responses: { Pets: { schema: array(schema) } },
      definitions: { Pet: object({ id: integer, nick: { ...text, 'x-nullable': true } }) },
    };
    const pet = object({ id: integer, nick });
    const parameters = [
      query('page', { ...integer, default: 0 }),
      query('ids', array(integer), { explode: false }),
    ];
    const { spec } = convert(
      crud('/pets', pet, { list: gives(array(pet), { parameters }) }),
      {},
      {},
      { servers: [{ url: '/v1' }] },
    );

    expect(specFromOpenApi(write('swagger.json', swagger), { name: 'pet' }).spec).toEqual(spec);
    expect(spec.endpoints?.getList).toMatchObject({
      paging: { firstPage: 0 },
      ids: { separator: ',' },
    });
  });
});

describe('OpenAPI 3.2', () => {
  it('may describe the whole query in one parameter, and refer to a media type', () => {
    const content = {
      'application/x-www-form-urlencoded': { schema: object({ offset: integer, limit: integer }) },
    };
    const get = {
      parameters: [{ name: 'all', in: 'querystring', content }],
      responses: {
        200: { content: { 'application/json': { $ref: '#/components/mediaTypes/Pets' } } },
      },
    };
    const components = { mediaTypes: { Pets: { schema: array(object({ id: integer })) } } };
    const { spec } = convert({ '/pets': { get } }, {}, {}, { openapi: '3.2.0', components });

    expect(spec.endpoints?.getList?.paging).toMatchObject({ param: 'offset', sizeParam: 'limit' });
  });
});
