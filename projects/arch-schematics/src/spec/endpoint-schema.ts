import * as z from 'zod';
import { place, propertyName } from './field-schema';

const queryValue = z.union([z.string(), z.number(), z.boolean()]);

const request = z.strictObject({
  path: z
    .string()
    .optional()
    .describe('What follows the base URL. {id} stands for the id, and {name} for a parent.'),
  query: z
    .record(propertyName, z.union([queryValue, z.array(queryValue)]))
    .optional()
    .describe('Query parameters that every call sends.'),
});

const read = request.extend({
  envelope: place.describe('The key of the reply that holds the data, or a list of nested keys.'),
});

const write = read.extend({
  verb: z.enum(['POST', 'PUT', 'PATCH']).optional().describe('The HTTP method.'),
  contentType: z.string().optional().describe('The media type, if not application/json.'),
  requestEnvelope: place.describe('The key of the request that holds the data.'),
  reply: z
    .enum(['entity', 'none'])
    .optional()
    .describe('Whether the reply holds the saved entity. By default it does.'),
});

const update = write.extend({
  always: z
    .array(propertyName)
    .max(500)
    .optional()
    .describe(
      'The fields that a PATCH holds though they have not changed. By default, those that say "onUpdate: required".',
    ),
});

const paging = z.strictObject({
  style: z.enum(['page', 'offset', 'cursor']).describe('What the paging parameter counts.'),
  param: propertyName.describe('The query parameter for the page, offset or cursor.'),
  sizeParam: propertyName.optional().describe('The query parameter for the size of a page.'),
  size: z.int().positive().optional().describe('The size of a page. By default 20.'),
  firstPage: z.literal([0, 1]).optional().describe('The number of the first page. By default 1.'),
  nextCursor: place.describe('The key of the reply that holds the next cursor.'),
  hasMore: place.describe('The key of the reply that says whether more pages follow.'),
  total: place.describe('The key of the reply that holds the number of all items.'),
  totalHeader: propertyName.optional().describe('The header that holds the number of all items.'),
  nextLink: place.describe('The key of the reply that is empty on the last page.'),
});

const sortValue = z.string().includes('{field}').optional();

const sort = z.strictObject({
  param: propertyName.describe('The query parameter for the order.'),
  ascending: sortValue.describe('Its value for a rising order. By default "{field}".'),
  descending: sortValue.describe(
    'Its value for a falling order. By default "-{field}", or "{field}" with a directionParam.',
  ),
  directionParam: propertyName.optional().describe('The query parameter for the direction.'),
  directions: z
    .tuple([z.string(), z.string()])
    .optional()
    .describe('Its values for rising and falling. By default "asc" and "desc".'),
  fields: z
    .union([z.array(propertyName), z.record(propertyName, z.string())])
    .optional()
    .describe("The fields to sort by, or the server's name for each. By default, every column."),
});

const list = read.extend({
  paging: paging.optional(),
  search: propertyName.optional().describe('The query parameter that searches a paged list.'),
  sort: sort.optional().describe('How the server sorts a paged list.'),
  filters: z
    .record(propertyName, propertyName)
    .optional()
    .describe('The query parameter of each field that the server filters by.'),
  ids: z
    .strictObject({
      param: propertyName.describe('The query parameter, which is repeated for each id.'),
      separator: z.string().min(1).optional().describe('Joins the ids into one value instead.'),
    })
    .optional()
    .describe('How to ask a paged list for several records by their ids.'),
});

/** How each method meets the API, where that differs from plain REST under the base URL. */
export const endpointsSchema = z.strictObject({
  getList: list.optional(),
  get: read.optional(),
  create: write.optional(),
  update: update.optional(),
  delete: request.optional(),
});

export type Endpoints = z.output<typeof endpointsSchema>;
export type EndpointSpec = z.output<typeof write>;
export type ListSpec = z.output<typeof list>;
export type PagingSpec = z.output<typeof paging>;
