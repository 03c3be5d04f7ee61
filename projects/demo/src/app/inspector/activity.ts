import { computed, Injectable, signal } from '@angular/core';
import type { ArchEvent, ArchObserver } from 'arch-lib';
import { withCause } from './describe';

export interface LiveScope {
  readonly scope: object;
  readonly label: string;
}

export interface LiveViewModel {
  readonly owner: object;
  readonly label: string;
  readonly state: string;
  readonly cause?: string;
}

export interface Run {
  readonly id: number;
  readonly label: string;
  /** Its input and, for a read that refreshes itself, the write that made it. */
  readonly detail: string;
  readonly state: 'running' | 'done' | 'failed' | 'cancelled';
  readonly duration?: number;
}

const STATE_AFTER: Partial<Record<string, string>> = {
  start: 'started',
  resume: 'resumed',
  pause: 'paused',
  stop: 'stopped',
};
const OUTCOMES = {
  success: 'done',
  failure: 'failed',
  error: 'failed',
  cancel: 'cancelled',
} as const;
const RECENT_RUNS = 5;

/** Keeps what is alive and in flight, from nothing but the events that any observer is given. */
@Injectable({ providedIn: 'root' })
export class Activity implements ArchObserver {
  readonly scopes = signal<readonly LiveScope[]>([]);
  readonly viewModels = signal<readonly LiveViewModel[]>([]);
  /** Newest first: the latest few, and any older one that is still running. */
  readonly runs = signal<readonly Run[]>([]);
  readonly inFlight = computed(() => this.runs().filter(({ state }) => state === 'running').length);
  readonly eventCount = signal(0);

  onEvent(event: ArchEvent): void {
    this.eventCount.update((count) => count + 1);
    this.scopes.update((scopes) => scopesAfter(scopes, event));
    this.viewModels.update((viewModels) => viewModelsAfter(viewModels, event));
    this.runs.update((runs) => runsAfter(runs, event));
  }
}

function scopesAfter(scopes: readonly LiveScope[], event: ArchEvent): readonly LiveScope[] {
  if (event.type === 'scopeOpen') return [...scopes, event];
  if (event.type === 'scopeClose') return scopes.filter(({ scope }) => scope !== event.scope);
  return scopes;
}

function viewModelsAfter(
  all: readonly LiveViewModel[],
  event: ArchEvent,
): readonly LiveViewModel[] {
  if (event.type === 'create') return [...all, { ...event, state: 'created' }];
  if (event.type === 'dispose') return all.filter(({ owner }) => owner !== event.owner);
  if (event.type !== 'hook') return all;
  const { owner, label, hook, cause } = event;
  const state = STATE_AFTER[hook];
  return state
    ? all.map((one) => (one.owner === owner ? { owner, label, state, cause } : one))
    : all;
}

function runsAfter(runs: readonly Run[], event: ArchEvent): readonly Run[] {
  if (!('runId' in event) || event.source !== 'task') return runs;
  const { runId: id, label } = event;
  if (event.type === 'start') {
    const { input, outdatedBy } = event;
    const detail = withCause(outdatedBy && `after ${outdatedBy}`, input);
    const run: Run = { id, label, detail, state: 'running' };
    return [run, ...runs].filter(({ state }, index) => index < RECENT_RUNS || state === 'running');
  }
  const ending = { state: OUTCOMES[event.type], duration: event.duration };
  return runs.map((run) => (run.id === id ? { ...run, ...ending } : run));
}
