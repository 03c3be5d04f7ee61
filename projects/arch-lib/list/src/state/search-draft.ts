import { computed, type DestroyRef, type Signal, signal } from '@angular/core';

/** What the user has typed, until the URL has it too. */
export class SearchDraft {
  readonly text: Signal<string> = computed(() => this.draft()?.text ?? this.inUrl());

  /** An object, so that a navigation that ends late can tell its own draft from a newer one. */
  private readonly draft = signal<{ readonly text: string } | undefined>(undefined);
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly inUrl: Signal<string>,
    private readonly send: (text: string) => Promise<unknown>,
    owner: DestroyRef,
  ) {
    owner.onDestroy(() => clearTimeout(this.timer));
  }

  type(text: string, delay: number): void {
    const draft = { text };
    const end = (): void => this.draft.update((now) => (now === draft ? undefined : now));
    const send = (): void => void this.send(text).finally(end);
    clearTimeout(this.timer);
    this.draft.set(draft);
    if (delay) this.timer = setTimeout(send, delay);
    else send();
  }

  drop(): void {
    clearTimeout(this.timer);
    this.draft.set(undefined);
  }
}
