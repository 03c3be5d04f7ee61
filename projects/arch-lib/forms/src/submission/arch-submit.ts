import {
  afterNextRender,
  afterRenderEffect,
  contentChildren,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  untracked,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { keepEarlyInput } from 'arch-lib/private';
import { NativeInputs } from '../fields/native-inputs';
import { lockInput } from './input-lock';
import type { Submission } from './submission-types';

const INVALID = '[aria-invalid="true"], .arch-invalid, .arch-conflict';
const NATIVE = 'input, select, textarea';
const FOCUSABLE = 'input, select, textarea, [tabindex]';
/** The controls whose value cannot be had from what the server's HTML holds of them. */
const NEEDS_THE_APP = '[role="combobox"], [type="file"]';
/** The `eventPhase` of an event from before hydration. */
const REPLAY = 101;

/**
 * Submits a `<form>` through a `submission`. It holds the input still during a save, and puts the
 * focus on the first error. It works with any controls, also those of a UI kit.
 *
 * @example
 * <form [formGroup]="vm.form" [archSubmit]="vm.save">…</form>
 */
@Directive({
  selector: 'form[archSubmit]',
  // Before hydration nothing can prevent a submit, and with any other method it would navigate.
  host: { method: 'dialog', novalidate: '', '(submit)': 'submit($event)' },
})
export class ArchSubmit {
  readonly archSubmit = input.required<Submission>();

  private readonly form = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly inputs = inject(NativeInputs);
  private readonly hasAllEarlyInput = !keepEarlyInput(this.form).some((control) =>
    control.matches(NEEDS_THE_APP),
  );
  private readonly controls = contentChildren(NgControl, { descendants: true });
  private readonly elements = contentChildren<NgControl, ElementRef<HTMLElement>>(NgControl, {
    descendants: true,
    read: ElementRef,
  });

  constructor() {
    effect((onCleanup) => {
      const { refused } = this.archSubmit();
      const focus = (): unknown =>
        afterNextRender(() => this.focusFirstError(), { injector: this.injector });
      onCleanup(untracked(() => refused.listen(focus, { injector: this.injector })));
    });
    afterRenderEffect((onCleanup) => {
      const elements = this.elements();
      this.controls().forEach(({ control }, index) =>
        onCleanup(this.inputs.watch(elements[index].nativeElement, control)),
      );
    });
    inject(DestroyRef).onDestroy(lockInput(this.form, () => this.archSubmit().isSaving()));
  }

  /** With `false`, Angular prevents the default. `preventDefault` would throw for a replayed event. */
  protected submit(event: Event): false {
    if (event.eventPhase !== REPLAY || this.hasAllEarlyInput) void this.archSubmit().submit();
    return false;
  }

  private focusFirstError(): void {
    // A kit may not mark its control, so the form's own word counts too.
    const invalid = this.elements()
      .filter((_, index) => this.controls()[index].invalid)
      .map(({ nativeElement }) => nativeElement);
    const first = Array.from(this.form.querySelectorAll<HTMLElement>('*')).find(
      (element) => invalid.includes(element) || element.matches(INVALID),
    );
    if (first) focusTargetIn(first)?.focus();
    else showProblems(this.form);
  }
}

/** What the error describes: a group of ours, or a kit's input even if chips come before it. */
function focusTargetIn(control: HTMLElement): HTMLElement | null {
  if (control.matches(FOCUSABLE)) return control;
  const inner = (selector: string): HTMLElement | null => control.querySelector(selector);
  return inner('fieldset.arch-invalid') ?? inner(NATIVE) ?? inner(FOCUSABLE);
}

/** The focus moves only if it must, so that Enter in a short form can try again. */
function showProblems(form: HTMLElement): void {
  const problems = form.querySelector<HTMLElement>('arch-problems');
  if (!problems?.childElementCount) return;
  const { top, bottom } = problems.getBoundingClientRect();
  if (top >= 0 && bottom <= (form.ownerDocument.defaultView?.innerHeight ?? 0)) return;
  problems.focus({ preventScroll: true });
  problems.scrollIntoView({ block: 'center' });
}
