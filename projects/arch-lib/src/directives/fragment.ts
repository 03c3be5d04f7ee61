import {
  type EmbeddedViewRef,
  inject,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';

/** A structural directive's embedded view, refreshed without the component around it. */
export class Fragment<C extends object> {
  private readonly template = inject<TemplateRef<C>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private view?: EmbeddedViewRef<C>;

  /** Call it from an effect, which Angular runs without checking the host's template. */
  render(context: C): void {
    // Untracked, so that the other signals that the view reads go on refreshing it as usual.
    untracked(() => {
      if (!this.view) {
        // The pass that first runs the effect goes on to check the new view.
        this.view = this.container.createEmbeddedView(this.template, context);
      } else {
        Object.assign(this.view.context, context);
        this.view.detectChanges();
      }
    });
  }
}
