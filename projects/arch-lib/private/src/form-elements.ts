import { InjectionToken } from '@angular/core';

/** Why what a control shows is not its value. It is the detail of the error `parse`. */
export interface Refusal {
  readonly message: string;
}

/** What the page knows of a form's controls, and neither kind of form does. */
export interface FormElements {
  /** For a control or a field, how many parts of the page show it. */
  readonly shown: WeakMap<object, number>;
  /** For a control's element that cannot tell its form itself, whether it refuses its text. */
  readonly refusals: WeakMap<Element, () => Refusal | undefined>;
}

export const FORM_ELEMENTS = /* @__PURE__ */ new InjectionToken<FormElements>('FormElements', {
  factory: () => ({ shown: new WeakMap(), refusals: new WeakMap() }),
});
