import { effect, type Injector } from '@angular/core';
import { type FieldState, type FieldTree, submit } from '@angular/forms/signals';
import type { FormAdapter, FormPart } from 'arch-lib/forms';
import { FORM_ELEMENTS, type FormElements } from 'arch-lib/private';

type Tree = FieldTree<unknown>;

interface Message {
  readonly path: readonly string[];
  readonly message: string;
}

/** Lets a submission work on a Signal Form. */
export function signalAdapter<Value>(form: Tree, injector: Injector): FormAdapter<Value> {
  const elements = injector.get(FORM_ELEMENTS);
  return {
    value: () => form().value() as Value,
    parts: () => fieldsIn(form).map(([path, field]) => partOf(path, field, elements)),
    isDirty: () => isDirty(form()),
    validate: () => {
      const fields = fieldsIn(form).map(([, field]) => field());
      for (const field of fields) field.markAsTouched();
      for (const field of fields) dropServerErrors(field);
      const refused = refusedIn(form, elements);
      if (refused.length) return showAt(form, refused).then(() => false);
      return form().pending() && !form().invalid() ? verdictOf(form, injector) : !form().invalid();
    },
    showErrors: (errors) => showAt(form, errors),
  };
}

async function showAt(form: Tree, messages: readonly Message[]): Promise<void> {
  const placed = messages.map(({ path, message }) => ({
    kind: 'server',
    message,
    fieldTree: path.reduce(childOf, form),
  }));
  // Only the outcome of a `submit` can give a field an error that its schema does not have.
  await submit(form, { action: () => Promise.resolve(placed), ignoreValidators: 'all' });
}

/** The fields whose element refuses its text, and has no way to tell Angular. */
function refusedIn(form: Tree, { refusals }: FormElements): Message[] {
  return fieldsIn(form).flatMap(([path, field]) => {
    const state = field();
    if (state.disabled() || state.errors().some(({ kind }) => kind === 'parse')) return [];
    const refused = state
      .formFieldBindings()
      .flatMap(({ element }) => refusals.get(element)?.() ?? []);
    return refused.map(({ message }) => ({ path, message }));
  });
}

function fieldsIn(field: Tree, path: string[] = []): [string[], Tree][] {
  const value = field().value() as Record<string, unknown>;
  const keys = kindOf(field()) === 'value' ? [] : Object.keys(value);
  const children = keys.filter((key) => value[key] !== undefined);
  return [
    [path, field],
    ...children.flatMap((key) => fieldsIn(childOf(field, key), [...path, key])),
  ];
}

function childOf(field: Tree, key: string): Tree {
  return (field as unknown as Record<string, Tree>)[key];
}

function kindOf(field: FieldState<unknown>): FormPart['kind'] {
  // One control may edit a whole object or list.
  if (field.formFieldBindings().length) return 'value';
  if (Array.isArray(field.value())) return 'list';
  return Object.prototype.toString.call(field.value()) === '[object Object]' ? 'group' : 'value';
}

function partOf(path: string[], tree: Tree, { shown }: FormElements): FormPart {
  const field = tree();
  const errors = field.errors().map((error) => [error.kind, error] as const);
  return {
    path,
    kind: kindOf(field),
    value: field.value(),
    isDirty: isDirty(field),
    isEnabled: !field.disabled() && !field.hidden() && !field.readonly(),
    isShown: field.formFieldBindings().length > 0 || !!shown.get(tree),
    isPending: field.pending(),
    errors: errors.length ? Object.fromEntries(errors) : null,
    setValue: (value) => field.value.set(value),
    markAsDirty: () => field.markAsDirty(),
    markAsPristine: () => field.reset(),
  };
}

/** A half-typed number or date never reaches the model, but is the user's input all the same. */
function isDirty(field: FieldState<unknown>): boolean {
  return field.dirty() || field.errorSummary().some(({ kind }) => kind === 'parse');
}

/**
 * Angular keeps the errors of a submit until the field's value changes, which would bar a second
 * try with the same value. So the value is changed and put back, before any rule or view reads it.
 */
function dropServerErrors(field: FieldState<unknown>): void {
  const kinds = field.errors().map(({ kind }) => kind);
  // The change would drop a parse error too.
  if (!kinds.includes('server') || kinds.includes('parse')) return;
  const value = field.value();
  field.value.set(value === null ? '' : null);
  field.value();
  field.value.set(value);
}

function verdictOf(form: Tree, injector: Injector): Promise<boolean> {
  return new Promise((resolve) => {
    const watch = effect(
      () => {
        if (form().pending()) return;
        watch.destroy();
        resolve(!form().invalid());
      },
      { injector },
    );
  });
}
