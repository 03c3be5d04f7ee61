import { ChangeDetectionStrategy, Component, inject, input, RESPONSE_INIT } from '@angular/core';

/**
 * The page for an address that no route has. Rendered on a server, it sets the status to 404.
 *
 * @example
 * { path: '**', title: 'Page not found', component: ArchNotFound }
 */
@Component({
  selector: 'arch-not-found',
  // The defaults are here, since `withComponentInputBinding` sets each input that the route lacks.
  template: `
    <h1>{{ heading() ?? 'Page not found' }}</h1>
    <p>{{ hint() ?? 'The address may be wrong, or the page may have moved.' }}</p>
    <p>
      <a href="./">{{ homeLabel() ?? 'Go to the start page' }}</a>
    </p>
  `,
  host: { class: 'arch-page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchNotFound {
  readonly heading = input<string>();
  readonly hint = input<string>();
  readonly homeLabel = input<string>();

  constructor() {
    const response = inject(RESPONSE_INIT, { optional: true });
    if (response) response.status = 404;
  }
}
