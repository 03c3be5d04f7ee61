import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Icon } from '../ui/icon';

@Component({
  selector: 'app-not-found-page',
  imports: [Icon, RouterLink],
  template: `
    <div class="blank">
      <app-icon name="search" />
      <h1>Page not found</h1>
      <p>There is nothing at this address.</p>
      <a class="btn" routerLink="/">Go to the catalogue</a>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFoundPage {}
