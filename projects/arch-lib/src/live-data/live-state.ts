import { computed, signal, untracked, type WritableSignal } from '@angular/core';
import { INSPECT } from 'arch-lib/private';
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
  readonly live: LiveData<unknown>;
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
  const current = copyOf(initial);
  /** A field gets its signal when it is first asked for, so unread ones cost nothing. */
  const byName = new Map<string, Field>();
  // The whole value depends on this alone, so a patch does no work for the other fields.
  const version = signal(0);
  const whole = computed(() => (version(), copyOf(current)) as T);
  const wholeChanges = new Changes(
    whole,
    (value) => void write(value as Values),
    () => Array.from(byName.values(), ({ changes }) => changes),
  );

  function addField(name: string): LiveData<unknown> {
    const source = signal(current[name]);
    const changes = new Changes(source, (value) => void write({ [name]: value }));
    const live = observable(source.asReadonly(), changes);
    byName.set(name, { source, changes, live });
    return live;
  }

  const fields = new Proxy(current, {
    get: (_current, name: string) =>
      byName.get(name)?.live ?? (Object.hasOwn(current, name) ? addField(name) : current[name]),
  });

  /** Gives the changed fields that have a signal, or nothing if no field changed. */
  function write(values: Values): Field[] | undefined {
    const names = Object.keys(values);
    if (typeof ngDevMode !== 'undefined' && ngDevMode) assertKnown(names, current);
    let changed: Field[] | undefined;
    for (const name of names) {
      if (!Object.hasOwn(current, name) || Object.is(current[name], values[name])) continue;
      // First, because it throws where Angular forbids writing.
      if (!changed) version.update(increment);
      changed ??= [];
      current[name] = values[name];
      const field = byName.get(name);
      field?.source.set(values[name]);
      if (field) changed.push(field);
    }
    return changed;
  }

  function patch(changes: Partial<T> | ((value: T) => Partial<T>)): void {
    const changed = write(typeof changes === 'function' ? changes(untracked(whole)) : changes);
    if (!changed) return;
    for (const field of changed) field.changes.post();
    wholeChanges.post();
    wholeChanges.flush();
    for (const field of changed) field.changes.flush();
  }

  const value = observable(whole, wholeChanges);
  const view = { fields: fields as LiveState<T>['fields'], value, [INSPECT]: wholeChanges };
  const state = {
    fields: view.fields,
    value,
    patch,
    asReadonly: () => view,
    [INSPECT]: wholeChanges,
  };
  return state;
}

/** Angular's build turns a spread into a slow loop, but only a spread copies `__proto__` as data. */
function copyOf(values: object): Values {
  return Object.hasOwn(values, '__proto__')
    ? { ...values }
    : Object.assign<Values, object>({}, values);
}

function increment(count: number): number {
  return count + 1;
}

function assertKnown(names: string[], known: Values): void {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown === undefined) return;
  throw new Error(
    `arch-lib: liveState has no field "${unknown}", so nothing was changed. Its fields are ` +
      `${Object.keys(known).join(', ')}. Name every field in the initial value, if only as undefined.`,
  );
}
