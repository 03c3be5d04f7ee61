import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-admin-frame',
  imports: [RouterOutlet],
  template: `
    <p>These pages are the unedited output of <code>ng generate feature</code>.</p>
    <router-outlet />
  `,
  styles: `
    :host {
      display: block;
      max-width: 52rem;
      margin-inline: auto;
      padding-bottom: 1rem;
      overflow: clip;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      background: var(--surface);
    }

    code {
      white-space: nowrap;
    }

    p {
      margin: 0 0 0.5rem;
      padding: 0.625rem 1rem;
      background: var(--sunken);
      color: var(--muted);
      font-size: 0.875rem;
      text-align: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AdminFrame {}
