export { apiMapping } from './api-mapping';
export type { ApiMapping, ApiMappingOptions, ReplyOptions } from './api-mapping';
export type { FieldMapping } from './field-mapping';
export { patchBody } from './patch-body';
export type { Place } from './place';
export { queryParams } from './query-params';
export type { PageOptions } from './reply-page';
export { withRecords } from './with-records';
