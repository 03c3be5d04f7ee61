import { DestroyRef, inject, untracked } from '@angular/core';
import { INSPECT } from 'arch-lib/private';
import { isKind } from '../result/failure';
import type { ArchEvent, ArchObserver, RunEvent } from './arch-event';
import type { Inspectable, Probe, Settle } from './probe';

interface Holder {
  readonly [INSPECT]?: Inspectable;
}

type Hook = Extract<ArchEvent, { type: 'hook' }>['hook'];

/** Turns what the runtime does into events for the app's observers. */
export class ReportingProbe implements Probe {
  private readonly inspected = new WeakSet<Inspectable>();
  private readonly labels = new WeakMap<object, string>();
  private readonly queue: ArchEvent[] = [];
  private runCount = 0;

  constructor(
    private readonly observers: () => readonly ArchObserver[],
    private readonly onError: (error: unknown) => void,
  ) {}

  viewModel(owner: object): object {
    const label = nameOf(owner);
    const report = (hook: Hook) => (cause?: string) => {
      this.emit({ type: 'hook', label, owner, hook, ...(cause && { cause }) });
    };
    this.emit({ type: 'create', label, owner });
    this.fields(owner, inject(DestroyRef));
    return {
      onInit: report('init'),
      onReady: report('ready'),
      onStart: report('start'),
      onStop: report('stop'),
      onResume: report('resume'),
      onPause: report('pause'),
      onTransitionEnd: report('transitionEnd'),
      onDispose: () => this.emit({ type: 'dispose', label, owner }),
    };
  }

  fields(owner: object, destroyRef: DestroyRef): void {
    // Descriptors, so that no getter runs. Reversed, so that a read-only view, which is declared
    // after the private field that it exposes, gives the name.
    const fields = Object.entries(Object.getOwnPropertyDescriptors(owner))
      .map(([field, { value }]) => [field, (value as Holder | undefined)?.[INSPECT]] as const)
      .reverse();
    for (const [, target] of fields) target?.parts?.().forEach((part) => this.inspected.add(part));
    for (const [field, target] of fields) {
      if (!target || this.inspected.has(target)) continue;
      this.inspected.add(target);
      const label = `${nameOf(owner)}.${field}`;
      for (const part of [target, ...(target.parts?.() ?? [])]) this.labels.set(part, label);
      const stop = target.inspect?.({
        label,
        name: (task, name) => this.labels.set(task, name),
        state: (previous, next, restore) =>
          this.emit({ type: 'state', label, owner, previous, next, restore }),
        action: (action) => this.emit({ type: 'action', label, owner, action }),
      });
      destroyRef.onDestroy(() => {
        this.inspected.delete(target);
        stop?.();
      });
    }
  }

  scope(scope: object, label: string): () => void {
    this.emit({ type: 'scopeOpen', label, scope });
    return () => this.emit({ type: 'scopeClose', label, scope });
  }

  task(engine: object, { input, trigger, outdatedBy }: Parameters<Probe['task']>[1]): Settle {
    const label = this.labels.get(engine) ?? (trigger === 'run' ? 'command' : 'query');
    return this.run('task', label, input, outdatedBy);
  }

  useCase(useCase: object, input: unknown): Settle {
    return this.run('useCase', nameOf(useCase), input);
  }

  private run(
    source: RunEvent['source'],
    label: string,
    input: unknown,
    outdatedBy?: string,
  ): Settle {
    const run = { source, label, runId: ++this.runCount, input };
    const startedAt = performance.now();
    this.emit({ type: 'start', ...run, ...(outdatedBy && { outdatedBy }) });
    return (result) => {
      const ended = { ...run, duration: performance.now() - startedAt };
      this.emit(
        result.ok
          ? { type: 'success', ...ended, value: result.value }
          : { type: endOf(result.failure), ...ended, failure: result.failure },
      );
    };
  }

  /** Queued, so that every observer sees one order even when one of them causes an event. */
  private emit(event: ArchEvent): void {
    if (this.queue.push(event) > 1) return;
    try {
      untracked(() => {
        for (const next of this.queue) {
          for (const observer of this.observers()) {
            try {
              observer.onEvent(next);
            } catch (error) {
              this.onError(error);
            }
          }
        }
      });
    } finally {
      this.queue.length = 0;
    }
  }
}

function endOf(failure: unknown): 'failure' | 'error' | 'cancel' {
  if (isKind(failure, 'cancelled')) return 'cancel';
  return isKind(failure, 'unknown') ? 'error' : 'failure';
}

/** The bundler prefixes the name of a class that refers to itself. */
export function nameOf(instance: object): string {
  return instance.constructor.name.replace(/^_/, '');
}
