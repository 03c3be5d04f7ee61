/** What an observer is told. `label` is a class name, or `Class.field`. */
export type ArchEvent =
  | { readonly type: 'scopeOpen' | 'scopeClose'; readonly label: string; readonly scope: object }
  | { readonly type: 'create' | 'dispose'; readonly label: string; readonly owner: object }
  | {
      readonly type: 'hook';
      readonly label: string;
      readonly owner: object;
      readonly hook: 'init' | 'ready' | 'start' | 'stop' | 'resume' | 'pause' | 'transitionEnd';
      readonly cause?: string;
    }
  | {
      readonly type: 'state';
      readonly label: string;
      readonly owner: object;
      readonly previous: unknown;
      readonly next: unknown;
      /** Puts a value back without telling observers. The same function for the same state. */
      readonly restore: (value: unknown) => void;
    }
  | {
      readonly type: 'action';
      readonly label: string;
      readonly owner: object;
      readonly action: unknown;
    }
  | (RunEvent & {
      readonly type: 'start';
      /** For a read that refreshes itself: what made it out of date, such as a write's name. */
      readonly outdatedBy?: string;
    })
  | (RunEvent & { readonly type: 'success'; readonly duration: number; readonly value: unknown })
  | (RunEvent & {
      /** `error` is an `unknown` failure: a bug, as opposed to an expected failure. */
      readonly type: 'failure' | 'error' | 'cancel';
      readonly duration: number;
      readonly failure: unknown;
    });

/** What the events of one run share. Durations are in milliseconds, up to the first result. */
export interface RunEvent {
  readonly source: 'task' | 'useCase';
  readonly label: string;
  /** Pairs a start with its end. */
  readonly runId: number;
  readonly input: unknown;
}

/** Told of everything that ViewModels, tasks, use cases and reducers do. See `withObserver`. */
export interface ArchObserver {
  onEvent(event: ArchEvent): void;
}
