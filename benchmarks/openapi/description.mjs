const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ description: 'It.', content: { 'application/json': { schema } } });

/** An API of many resources, in which each one's schema refers to two others. */
export function describeApi(resources) {
  const paths = {};
  const schemas = {};
  for (let index = 0; index < resources; index++) {
    const name = `Thing${index}x`;
    const path = `/${name.toLowerCase()}es`;
    const fields = Array.from({ length: 12 }, (_, field) => [
      `field${field}`,
      { type: 'string', maxLength: 80, description: `Field ${field} of ${name}.` },
    ]);
    schemas[name] = {
      type: 'object',
      required: ['id', 'field0'],
      properties: {
        id: { type: 'integer', readOnly: true },
        ...Object.fromEntries(fields),
        parent: ref(`Thing${(index * 7 + 1) % resources}x`),
        peers: { type: 'array', items: ref(`Thing${(index * 13 + 2) % resources}x`) },
      },
    };
    const write = { requestBody: json(ref(name)), responses: { 200: json(ref(name)) } };
    paths[path] = {
      get: {
        operationId: `list${name}`,
        responses: { 200: json({ type: 'array', items: ref(name) }) },
      },
      post: { operationId: `create${name}`, ...write },
    };
    paths[`${path}/{id}`] = {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }],
      get: { operationId: `get${name}`, responses: { 200: json(ref(name)) } },
      put: { operationId: `update${name}`, ...write },
      delete: { operationId: `delete${name}`, responses: { 204: { description: 'Gone.' } } },
    };
  }
  return {
    openapi: '3.0.3',
    info: { title: 'Large', version: '1' },
    paths,
    components: { schemas },
  };
}
