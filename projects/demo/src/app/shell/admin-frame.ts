import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';

@Component({
  selector: 'app-admin-frame',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <p>These pages are the unedited output of <code>ng generate feature</code>.</p>
    <nav aria-label="Admin">
      <a routerLink="products" routerLinkActive ariaCurrentWhenActive="page">Products</a>
      <a routerLink="kilns" routerLinkActive ariaCurrentWhenActive="page">Kilns</a>
    </nav>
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

    nav {
      display: flex;
      gap: 1.25rem;
      padding: 0.25rem 1rem;
    }

    [aria-current] {
      color: inherit;
      font-weight: 600;
      text-decoration: none;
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
