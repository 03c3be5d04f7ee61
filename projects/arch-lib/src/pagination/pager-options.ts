import type { Failure } from '../result/failure';
import type { OwnerOptions } from '../setup/owner';
import type { TaskPolicy } from '../task/task-policy';
import type { Page, PageRequest } from './page';

export interface PagerOptions<T, Filter, Cursor, F = Failure> extends OwnerOptions {
  /** Identifies a row, so that it shows once and keeps its local edits. */
  readonly key: (item: T) => unknown;
  /** Starts over when it changes. While it is `undefined`, the pager is idle. */
  readonly filter?: () => Filter | undefined;
  /** Keeps the rows while a new filter loads. */
  readonly keepPrevious?: boolean;
  /** Policies, for every page. */
  readonly use?: readonly TaskPolicy<PageRequest<Filter, Cursor>, Page<T, Cursor>>[];
  readonly onFailure?: (failure: F | Failure, request: PageRequest<Filter, Cursor>) => unknown;
}
