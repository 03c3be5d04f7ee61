export type { ListQuery, ListSort } from './list-query';
