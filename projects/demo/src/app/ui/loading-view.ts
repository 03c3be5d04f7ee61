import { ChangeDetectionStrategy, Component } from '@angular/core';

/** What `*archAsync` shows while it loads, unless it is given a template. */
@Component({
  selector: 'app-loading-view',
  template:
    '<div class="skeleton" role="status"><span class="visually-hidden">Loading…</span></div>',
  styles: `
    div {
      height: 16rem;
      margin-block: 1rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadingView {}
