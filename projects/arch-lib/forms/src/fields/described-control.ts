import { computed, effect, ElementRef, inject, signal } from '@angular/core';
import { type AnyControl, ControlStates } from './control-states';
import { ElementIds } from './element-ids';
import { NativeInputs } from './native-inputs';

export interface Description {
  /** The endings of the ids of the texts that describe it, after the control's own id. */
  readonly parts: readonly string[];
  /** Its name, where it has no `<label>`. */
  readonly name?: string;
}

/** Ties the first native control in a component's element to the texts around it. */
export class DescribedControl {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly ids = inject(ElementIds);
  private readonly states = inject(ControlStates);
  private readonly inputs = inject(NativeInputs);
  private readonly control = signal<AnyControl | null | undefined>(undefined);
  private readonly element = signal<HTMLElement | null>(null);

  readonly id = signal<string | null>(null);
  readonly isCheckbox = computed(() => this.element()?.getAttribute('type') === 'checkbox');
  readonly error = computed(() => {
    const control = this.control();
    return control ? this.states.errorOf(control) : '';
  });

  constructor(description: () => Description) {
    effect(() => this.annotate(description()));
    effect((onCleanup) => {
      const element = this.element();
      if (element) onCleanup(this.inputs.watch(element, this.control()));
    });
  }

  /** Call it after each check of the view: neither content nor `NgControl` tells of a change. */
  find(control: AnyControl | null | undefined): void {
    const element = this.host.querySelector<HTMLElement>('input, select, textarea');
    this.element.set(element);
    this.id.set(element && this.ids.of(element));
    this.control.set(control);
  }

  private annotate({ parts, name }: Description): void {
    const [element, control, id] = [this.element(), this.control(), this.id()];
    if (!element) return;
    const set = (attribute: string, value: string | false): void =>
      value ? element.setAttribute(attribute, value) : element.removeAttribute(attribute);
    const others = (element.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .filter((other) => other && other !== `${id}-hint` && other !== `${id}-error`);

    set('aria-describedby', [...others, ...parts.map((part) => `${id}-${part}`)].join(' '));
    if (name) set('aria-label', name);
    if (!control) return;
    set('aria-invalid', !!this.error() && 'true');
    set('aria-required', this.states.isRequired(control) && 'true');
  }
}
