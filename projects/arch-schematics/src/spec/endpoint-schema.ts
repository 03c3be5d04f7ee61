import * as z from 'zod';
import { propertyName } from './field-schema';

const place = z.union([propertyName, z.array(propertyName).min(1).max(10)]).optional();
const queryValue = z.union([z.string(), z.number(), z.boolean()]);

const request = z.strictObject({
  path: z.string().optional().describe('What follows the base URL. {id} stands for the id.'),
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

const paging = z.strictObject({
  style: z.enum(['page', 'offset', 'cursor']).describe('What the paging parameter counts.'),
  param: propertyName.describe('The query parameter for the page, offset or cursor.'),
  sizeParam: propertyName.optional().describe('The query parameter for the size of a page.'),
  size: z.int().positive().optional().describe('The size of a page. By default 20.'),
  firstPage: z.literal([0, 1]).optional().describe('The number of the first page. By default 1.'),
  nextCursor: place.describe('The key of the reply that holds the next cursor.'),
  hasMore: place.describe('The key of the reply that says whether more pages follow.'),
  total: place.describe('The key of the reply that holds the number of all items.'),
});

/** How each method meets the API, where that differs from plain REST under the base URL. */
export const endpointsSchema = z.strictObject({
  getList: read.extend({ paging: paging.optional() }).optional(),
  get: read.optional(),
  create: write.optional(),
  update: write.optional(),
  delete: request.optional(),
});

export type Endpoints = z.output<typeof endpointsSchema>;
export type EndpointSpec = z.output<typeof write>;
export type PagingSpec = z.output<typeof paging>;
