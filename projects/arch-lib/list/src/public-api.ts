export type { ListQuery, ListSort } from './list-query';
export { type ListTexts, listTexts, withListTexts } from './list-texts';

export { listState } from './state/list-state';
export type { ListFilter, ListState, ListStateOptions } from './state/list-state-types';

export { queryRecords, type QueryRecordsOptions } from './records/query-records';

export { localPages, type LocalPagesOptions } from './pages/local-pages';
export type { NumberedPages, PagePosition } from './pages/numbered-pages';
export { serverPages, type ServerPagesOptions } from './pages/server-pages';

export { ArchFilter } from './controls/arch-filter';
export { ArchLabelPipe } from './controls/arch-label-pipe';
export { ArchPaginator } from './controls/arch-paginator';
export { ArchSearch } from './controls/arch-search';
export { ArchSort } from './controls/arch-sort';

export { ArchRef } from './lookup/arch-ref';
export { lookup } from './lookup/lookup';
export type {
  Lookup,
  LookupOptions,
  LookupResults,
  LookupQuery,
  NamedRecord,
} from './lookup/lookup-types';

export { ArchRelated } from './related/arch-related';
export { provideRelated } from './related/provide-related';
