import { Location } from '@angular/common';
import {
  computed,
  DestroyRef,
  type Injector,
  linkedSignal,
  type Signal,
  untracked,
} from '@angular/core';

/** An object, so that a navigation that ends late can tell its own draft from a newer one. */
interface Draft {
  readonly text: string;
}

/** What the user has typed, until the URL has it too, or the user has gone to another search. */
export class SearchDraft {
  readonly text: Signal<string> = computed(() => this.draft()?.text ?? this.inUrl());

  /** The drafts that are on their way into the URL. */
  private readonly sent = new Set<Draft>();
  private readonly draft = linkedSignal({
    source: () => this.inUrl(),
    computation: (inUrl, previous): Draft | undefined =>
      [...this.sent].some(({ text }) => text === inUrl) ? previous?.value : undefined,
  });
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly inUrl: Signal<string>,
    private readonly navigate: (text: string) => Promise<unknown>,
    injector: Injector,
  ) {
    // Back and Forward may lead to the same search, on another page of the list.
    const history = injector.get(Location).subscribe(() => this.drop());
    injector.get(DestroyRef).onDestroy(() => {
      clearTimeout(this.timer);
      history.unsubscribe();
    });
  }

  type(text: string, delay: number): void {
    const draft = { text };
    clearTimeout(this.timer);
    this.draft.set(draft);
    if (delay) this.timer = setTimeout(() => this.send(draft), delay);
    else this.send(draft);
  }

  drop(): void {
    clearTimeout(this.timer);
    this.draft.set(undefined);
  }

  private send(draft: Draft): void {
    if (untracked(this.draft) !== draft) return;
    this.sent.add(draft);
    void this.navigate(draft.text).finally(() => {
      if (this.draft() === draft) this.draft.set(undefined);
      this.sent.delete(draft);
    });
  }
}
