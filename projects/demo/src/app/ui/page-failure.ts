import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Failure } from 'arch-lib';
import { Icon } from './icon';

/** Stands in for a whole page whose subject could not be loaded. */
@Component({
  selector: 'app-page-failure',
  imports: [Icon, RouterLink],
  template: `
    <div class="blank">
      @if (failure().kind === 'notFound') {
        <app-icon name="search" />
        <h1>No such {{ subject() }}</h1>
        <p>It may have been removed, or the address may be wrong.</p>
        <a class="btn" routerLink="/">Go to the catalogue</a>
      } @else {
        <app-icon name="alert" />
        <h1>The {{ subject() }} did not load</h1>
        <p role="alert">{{ failure().message }}</p>
        <button type="button" class="btn" (click)="retry.emit()">Retry</button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageFailure {
  readonly subject = input.required<string>();
  readonly failure = input.required<Failure>();
  readonly retry = output();
}
