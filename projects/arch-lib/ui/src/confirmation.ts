import { assertInInjectionContext, DestroyRef, inject, Injector, untracked } from '@angular/core';
import { Lifecycle, type OwnerOptions, pauseWhileOpen } from 'arch-lib';
import { Subject } from 'rxjs';
import { ConfirmationDialog, type Question } from './confirmation-dialog';

/**
 * Gives a function that asks the user a question, and pauses the caller's page until the answer.
 * That is `false` if the page goes first, or if the caller's last question is still open.
 *
 * @example
 * private readonly ask = confirmation();
 * async delete() {
 *   if (await this.ask({ title: 'Delete it?', accept: 'Delete', danger: true })) this.remove.run();
 * }
 */
export function confirmation(options?: OwnerOptions): (question: Question) => Promise<boolean> {
  if (!options?.injector) assertInInjectionContext(confirmation);
  const injector = options?.injector ?? inject(Injector);
  const owner = injector.get(DestroyRef);
  const dialog = injector.get(ConfirmationDialog);
  let open: AbortController | undefined;

  injector.get(Lifecycle).observe(
    {
      onStop: (cause) => {
        // The user may look something up in another tab before answering.
        if (cause !== 'background') open?.abort();
      },
      onDispose: () => open?.abort(),
    },
    { injector },
  );

  async function ask(question: Question): Promise<boolean> {
    if (open || owner.destroyed) return false;
    const { signal } = (open = new AbortController());
    const withdrawal = new Promise<boolean>((resolve) =>
      signal.addEventListener('abort', () => resolve(false)),
    );
    const closed = new Subject<void>();
    try {
      pauseWhileOpen({ closed }, { injector });
      return await Promise.race([withdrawal, dialog.open(question, signal)]);
    } finally {
      open = undefined;
      closed.next();
    }
  }
  return (question) => untracked(() => ask(question));
}
