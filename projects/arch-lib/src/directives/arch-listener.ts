import {
  afterRenderEffect,
  Directive,
  effect,
  inject,
  Injector,
  input,
  output,
  type Signal,
  untracked,
} from '@angular/core';
import { liveData, type LiveData } from '../live-data/live-data';
import type { UiEvents } from '../live-data/ui-events';

/**
 * Reacts to UI events, or to a signal's changes, without rendering. It sleeps while the page is
 * stopped.
 *
 * @example
 * <ng-container [archListener]="vm.events" (archNext)="handle($event)" />
 */
@Directive({ selector: '[archListener]', exportAs: 'archListener' })
export class ArchListener<T> {
  readonly archListener = input.required<UiEvents<T> | Signal<T>>();
  /** Whether to pass an event or a change on. */
  readonly archListenerWhen =
    input<(value: NoInfer<T>, previous: NoInfer<T> | undefined) => boolean>();
  readonly archNext = output<T>();
  /** The value or event before the one being handled. Read it through `#listener="archListener"`. */
  previous: T | undefined;

  private readonly options = { injector: inject(Injector) };

  constructor() {
    effect((onCleanup) => {
      const source = this.archListener();
      if ('listen' in source) return;
      onCleanup(untracked(() => this.observe(source)));
    });
    // After the render, because the handler of a waiting event may need the view, as for focus.
    afterRenderEffect((onCleanup) => {
      const source = this.archListener();
      if (!('listen' in source)) return;
      let last: T | undefined;
      const listener = (event: T): void => {
        const previous = last;
        last = event;
        this.pass(event, previous);
      };
      onCleanup(untracked(() => source.listen(listener, this.options)));
    });
  }

  private observe(source: Signal<T> | LiveData<T>): () => void {
    const observer = (value: T, previous: T): void => this.pass(value, previous);
    if ('observe' in source) return source.observe(observer, this.options);
    // A plain signal does not tell of each change, so it is followed once per render.
    const mirror = liveData(source());
    const following = afterRenderEffect(() => mirror.set(source()), this.options);
    const stop = mirror.observe(observer, this.options);
    return () => {
      following.destroy();
      stop();
    };
  }

  private pass(value: T, previous: T | undefined): void {
    if (this.archListenerWhen()?.(value, previous) === false) return;
    this.previous = previous;
    this.archNext.emit(value);
  }
}
