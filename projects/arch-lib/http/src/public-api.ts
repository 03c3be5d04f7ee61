export { apiMapping } from './api-mapping';
export type { ApiMapping, ApiMappingOptions, ReplyOptions } from './api-mapping';
export type { FieldMapping } from './field-mapping';
export { patchBody } from './patch-body';
export type { BodyPath } from './body-path';
export { definedParams } from './defined-params';
export type { PageReplyOptions } from './reply-page';
export { embedRecords } from './embed-records';
export { REQUEST_TIME_LIMIT } from './time-limit';
