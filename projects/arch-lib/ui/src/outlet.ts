import {
  Directive,
  inject,
  input,
  type OnChanges,
  type TemplateRef,
  ViewContainerRef,
} from '@angular/core';

/** Renders a template. `NgTemplateOutlet` would make this entry point need `@angular/common`. */
@Directive({ selector: '[archOutlet]' })
export class Outlet<C> implements OnChanges {
  readonly archOutlet = input.required<TemplateRef<C>>();
  readonly archOutletContext = input<C>();

  private readonly container = inject(ViewContainerRef);

  ngOnChanges(): void {
    this.container.clear();
    this.container.createEmbeddedView(this.archOutlet(), this.archOutletContext());
  }
}
