import { computed, type Injector, untracked } from '@angular/core';
import type { TaskSource } from 'arch-lib';
import type { LookupOptions, NamedRecord, RecordId, WhyMissing } from './lookup-types';
import { type Read, readOf, whyUnread } from './name-reads';
import { idKey, named, type Names } from './names';
import { timeLimit } from './time-limit';

/** Names from a list of all records, which is loaded when it is first read. */
export class WholeList<T, Id extends RecordId> implements Names<Id> {
  private readonly records = computed(() => this.read().value() ?? []);
  readonly all = computed(() => this.records().map((record) => named(record, this.config)));

  private readonly byKey = computed(() => new Map(this.all().map((one) => [idKey(one.id), one])));
  private made?: Read<readonly T[]>;

  constructor(
    private readonly source: TaskSource<void, readonly T[], unknown>,
    private readonly config: Pick<LookupOptions<T, Id>, 'id' | 'name'>,
    private readonly injector: Injector,
  ) {}

  /** Made on the spot, so that a value from the cache is there for the first render. */
  read(): Read<readonly T[]> {
    return (this.made ??= untracked(() =>
      readOf(this.source, { use: [timeLimit('all of its records')], injector: this.injector }),
    ));
  }

  find(id: Id): NamedRecord<Id> | 'loading' | 'missing' {
    return this.byKey().get(idKey(id)) ?? (this.read().isLoading() ? 'loading' : 'missing');
  }

  whyMissing(): WhyMissing | undefined {
    return this.read().status() === 'success' ? 'notFound' : whyUnread(this.read());
  }

  retry(): void {
    if (this.made?.status() === 'failure') void this.made.reload();
  }
}
