import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { type Context, OpenAPIBackend } from 'openapi-backend';
import { listen } from '../support';

type Entity = Record<string, unknown>;

export const description = join(__dirname, 'library.yaml');

/** The library's API. A request that the description does not allow is refused and noted. */
export async function serveLibrary(books: Entity[]) {
  const members: Entity[] = [];
  const refused: unknown[] = [];
  const called = new Set<string>();
  const book = ({ request }: Context) =>
    books.findIndex(({ id }) => id === Number(request.params['book_id']));
  const member = (handle: unknown) => members.findIndex((each) => each['handle'] === handle);
  const refuse = ({ request, validation }: Context) => {
    refused.push({ request: `${request.method} ${request.path}`, errors: validation?.errors });
    return [400];
  };

  const backend = await new OpenAPIBackend({
    definition: description,
    strict: true,
    apiRoot: '/api/v2',
    ajvOpts: { validateFormats: false },
    handlers: {
      validationFail: refuse,
      notFound: refuse,
      listBooks: ({ request: { query } }) => [
        200,
        {
          results: books.slice(+query['offset'], +query['offset'] + +query['limit']),
          total: books.length,
        },
      ],
      addBook: ({ request }) => {
        books.unshift({ ...request.requestBody, id: 1000, added: '2025-03-01T09:30:00Z' });
        return [201];
      },
      getBook: (context) => [200, { data: books[book(context)] }],
      changeBook: (context) => {
        Object.assign(books[book(context)], context.request.requestBody);
        return [204];
      },
      removeBook: (context) => {
        books.splice(book(context), 1);
        return [204];
      },
      createMember: ({ request }) => [200, members[members.push(request.requestBody) - 1]],
      updateMember: ({ request: { requestBody } }) => [
        200,
        (members[member(requestBody.handle)] = requestBody),
      ],
      getMember: ({ request }) => [
        200,
        { ...members[member(request.params['handle'])], pin: undefined },
      ],
    },
  }).init();

  const server = await listen((request, response) => {
    void (async () => {
      const [path, query] = request.url!.split('?');
      const body = request.headers['content-type'] ? await json(request) : undefined;
      const given = {
        method: request.method!,
        path,
        query,
        body,
        headers: request.headers as Record<string, string>,
      };
      called.add(backend.matchOperation(given)?.operationId ?? path);
      const [status, reply] = await backend.handleRequest(given);
      response
        .writeHead(status, reply && { 'content-type': 'application/json' })
        .end(JSON.stringify(reply));
    })();
  });
  return { ...server, members, refused, called };
}
