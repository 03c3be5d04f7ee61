import { computed, signal, untracked, type WritableSignal } from '@angular/core';
import { INSPECT } from '../observers/probe';
import { Changes } from './changes';
import { type LiveData, observable } from './live-data';

/** An object held as one signal per field. */
export interface LiveState<T extends object> {
  /** Each field alone: a reader of one is not woken by a change to another. */
  readonly fields: { readonly [K in keyof T]-?: LiveData<T[K]> };
  /** The whole object, built when it is read. */
  readonly value: LiveData<T>;
}

export interface WritableLiveState<T extends object> extends LiveState<T> {
  /** Changes the given fields. Observers are told once all of them are set. */
  patch(changes: Partial<T> | ((value: T) => Partial<T>)): void;
  asReadonly(): LiveState<T>;
}

interface Field {
  readonly source: WritableSignal<unknown>;
  readonly changes: Changes<unknown>;
}

type Values = Record<string, unknown>;

/**
 * Holds an object as one signal per field. `initial` names every field, optional ones too.
 *
 * @example
 * readonly filter = liveState({ text: '', inStock: false });
 * this.filter.patch({ text: 'lamp' });
 * this.filter.fields.text(); // 'lamp'
 */
export function liveState<T extends object>(
  initial: T & NoInfer<Record<keyof T, unknown>>,
): WritableLiveState<T> {
  const current = { ...initial } as Values;
  const byName = new Map<string, Field>();
  const fields: Values = {};
  // The whole value depends on this alone, so a patch does no work for the other fields.
  const version = signal(0);
  const whole = computed(() => (version(), { ...current }) as T);
  const wholeChanges = new Changes(
    whole,
    (value) => void write(value as Values),
    () => Array.from(byName.values(), ({ changes }) => changes),
  );

  for (const name of Object.keys(current)) {
    const source = signal(current[name]);
    const changes = new Changes(source, (value) => void write({ [name]: value }));
    byName.set(name, { source, changes });
    fields[name] = observable(source.asReadonly(), changes);
  }

  function write(values: Values): Field[] {
    const names = Object.keys(values);
    if (typeof ngDevMode !== 'undefined' && ngDevMode) assertKnown(names, byName);
    const changed: Field[] = [];
    for (const name of names) {
      const field = byName.get(name);
      if (!field || Object.is(current[name], values[name])) continue;
      field.source.set(values[name]);
      current[name] = values[name];
      changed.push(field);
    }
    if (changed.length) version.update(increment);
    return changed;
  }

  function patch(changes: Partial<T> | ((value: T) => Partial<T>)): void {
    const changed = write(typeof changes === 'function' ? changes(untracked(whole)) : changes);
    if (!changed.length) return;
    for (const field of changed) field.changes.post();
    wholeChanges.post();
    wholeChanges.flush();
    for (const field of changed) field.changes.flush();
  }

  const view = {
    fields: fields as LiveState<T>['fields'],
    value: observable(whole, wholeChanges),
    [INSPECT]: wholeChanges,
  };
  return { ...view, patch, asReadonly: () => view };
}

function increment(count: number): number {
  return count + 1;
}

function assertKnown(names: string[], known: Map<string, Field>): void {
  const unknown = names.find((name) => !known.has(name));
  if (unknown === undefined) return;
  throw new Error(
    `arch-lib: liveState has no field "${unknown}", so nothing was changed. Its fields are ` +
      `${[...known.keys()].join(', ')}. Name every field in the initial value, if only as undefined.`,
  );
}
