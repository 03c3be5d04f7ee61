import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Failure } from 'arch-lib';
import { Icon } from './icon';

/** What `*archAsync` shows for a failure, unless it is given a template. */
@Component({
  selector: 'app-failure-view',
  imports: [Icon],
  template: `
    <div class="blank" role="alert">
      <app-icon name="alert" />
      <strong>That did not load</strong>
      <p>{{ failure().message }}</p>
      @if (retry(); as retry) {
        <button type="button" class="btn" (click)="retry()">Retry</button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailureView {
  readonly failure = input.required<Failure>();
  readonly retry = input<() => void>();
}
