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
export { ArchListProgress } from './controls/arch-list-progress';
export { ArchPaginator } from './controls/arch-paginator';
export { ArchSearch } from './controls/arch-search';
export { ArchSort } from './controls/arch-sort';

export { ArchDatePipe } from './values/arch-date-pipe';
export { ArchDecimalPipe } from './values/arch-decimal-pipe';
export { ArchItemsPipe } from './values/arch-items-pipe';
export { ArchShortPipe } from './values/arch-short-pipe';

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
export { ArchCount } from './related/arch-count';
export { type ParentCheck, parentCheck, type ParentCheckOptions } from './related/parent-check';

export {
  type DeleteCommand,
  deleteCommand,
  type DeleteCommandOptions,
} from './deleting/delete-command';
export { provideReferrers, type ReferringRecords } from './deleting/provide-referrers';
