import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { DataCache } from 'arch-lib/cache';
import { Activity } from './activity';
import { withCause } from './describe';

const ENTRIES_SHOWN = 4;

@Component({
  selector: 'app-cache-entries',
  template: `
    <section aria-labelledby="cache">
      <h3>
        <span id="cache">Cache</span> <small>{{ entries().length }} in all</small>
      </h3>
      <ul class="plain-list">
        @for (entry of shown(); track $index) {
          <li>
            <span class="name">
              {{ entry.label }} <small>{{ entry.detail }}</small>
            </span>
            <span class="state" [attr.data-state]="entry.status">{{ entry.status }}</span>
          </li>
        } @empty {
          <li class="muted">Nothing has been read.</li>
        }
      </ul>
    </section>
  `,
  styleUrls: ['./section.css', './states.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CacheEntries {
  private readonly cache = inject(DataCache);
  private readonly activity = inject(Activity);

  /** The cache has no signal of its entries, but only tasks and pages change them here. */
  protected readonly entries = computed(() => {
    this.activity.eventCount();
    return this.cache.entries();
  });

  /** Those that a page reads come first, and then the newest. */
  protected readonly shown = computed(() =>
    [...this.entries()]
      .reverse()
      .sort((a, b) => Math.sign(b.readers) - Math.sign(a.readers))
      .slice(0, ENTRIES_SHOWN)
      .map(({ label, input, status, outdatedBy }) => {
        const cause =
          outdatedBy && `${status === 'loaded' ? 'refreshed' : 'changed'} by ${outdatedBy}`;
        return { label, status, detail: withCause(cause, input) };
      }),
  );
}
