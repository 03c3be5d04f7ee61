import { DestroyRef, Directive, inject, input, type OnChanges } from '@angular/core';
import { ChildLifecycle } from '../lifecycle/child-lifecycle';
import { injectNode, Lifecycle } from '../lifecycle/lifecycle';

/**
 * Starts and stops the ViewModels within a tab or pane that stays in the page while it is hidden.
 *
 * @example
 * <app-reviews [hidden]="tab() !== 'reviews'" [archActive]="tab() === 'reviews'" />
 */
@Directive({
  selector: '[archActive]',
  providers: [{ provide: Lifecycle, useFactory: createPaneLifecycle }],
})
export class ArchActive implements OnChanges {
  readonly archActive = input.required<boolean>();

  private readonly lifecycle = inject(Lifecycle) as ChildLifecycle;

  ngOnChanges(): void {
    if (this.archActive()) this.lifecycle.start('shown');
    else this.lifecycle.stop('hidden');
  }
}

function createPaneLifecycle(): Lifecycle {
  const parent = injectNode({ skipSelf: true });
  const lifecycle = new ChildLifecycle(parent, 'pane');
  inject(DestroyRef).onDestroy(() => lifecycle.dispose());
  return lifecycle;
}
