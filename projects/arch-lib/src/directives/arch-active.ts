import { DestroyRef, Directive, inject, input, type OnChanges } from '@angular/core';
import { LIFECYCLE_NODE } from '../lifecycle/app-lifecycle';
import { ChildLifecycle } from '../lifecycle/child-lifecycle';
import { Lifecycle } from '../lifecycle/lifecycle';

/**
 * Starts and stops the ViewModels within a tab or pane that stays in the page while it is hidden.
 *
 * @example
 * <app-reviews [hidden]="tab() !== 'reviews'" [archActive]="tab() === 'reviews'" />
 */
@Directive({
  selector: '[archActive]',
  providers: [
    { provide: Lifecycle, useFactory: createPaneLifecycle },
    { provide: LIFECYCLE_NODE, useFactory: () => (inject(Lifecycle) as ChildLifecycle).node },
  ],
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
  const parent = inject(LIFECYCLE_NODE, { skipSelf: true });
  const lifecycle = new ChildLifecycle(parent, false);
  inject(DestroyRef).onDestroy(() => lifecycle.dispose());
  return lifecycle;
}
