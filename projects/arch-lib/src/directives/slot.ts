import {
  type ComponentRef,
  type EmbeddedViewRef,
  reflectComponentType,
  TemplateRef,
  type Type,
  type ViewContainerRef,
  type ViewRef,
} from '@angular/core';

export type SlotContent = TemplateRef<unknown> | Type<unknown>;

/** A place for one template or component, which stays as long as the content does. */
export class Slot {
  private content?: SlotContent | null;
  private view?: ViewRef;
  private component?: ComponentRef<unknown>;

  constructor(
    private readonly container: ViewContainerRef,
    private readonly position: 'first' | 'last',
  ) {}

  /** `values` is a template's context, or a component's inputs. */
  show(content: SlotContent | null | undefined, values: Record<string, unknown>): void {
    if (content !== this.content) this.replace(content, values);
    const { view, component } = this;
    if (component) {
      for (const { templateName } of reflectComponentType(component.componentType)?.inputs ?? []) {
        if (templateName in values) component.setInput(templateName, values[templateName]);
      }
    } else if (view) {
      Object.assign((view as EmbeddedViewRef<object>).context, values);
    }
    view?.detectChanges();
  }

  private replace(content: SlotContent | null | undefined, values: object): void {
    this.view?.destroy();
    this.view = this.component = undefined;
    this.content = content;
    const index = this.position === 'first' ? 0 : this.container.length;
    if (content instanceof TemplateRef) {
      this.view = this.container.createEmbeddedView(content, { ...values }, { index });
    } else if (content) {
      this.component = this.container.createComponent(content, { index });
      this.view = this.component.hostView;
    }
  }
}
