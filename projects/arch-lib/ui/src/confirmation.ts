import { assertInInjectionContext, DestroyRef, inject, Injector, untracked } from '@angular/core';
import { Lifecycle, type OwnerOptions, pauseWhileOpen } from 'arch-lib';
import { Subject } from 'rxjs';
import { ConfirmationDialog, type Question } from './confirmation-dialog';

/** A question whose message may still be on its way. It is shown once that has come. */
interface ComingQuestion extends Omit<Question, 'message'> {
  readonly message?: string | Promise<string>;
}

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
export function confirmation(
  options?: OwnerOptions,
): (question: ComingQuestion) => Promise<boolean> {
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

  async function ask(question: ComingQuestion): Promise<boolean> {
    if (open || owner.destroyed) return false;
    const { signal } = (open = new AbortController());
    const withdrawal = new Promise<boolean>((resolve) =>
      signal.addEventListener('abort', () => resolve(false)),
    );
    const closed = new Subject<void>();
    try {
      let shown = question as Question;
      if (typeof question.message === 'object') {
        const message = await Promise.race([withdrawal, question.message]);
        if (signal.aborted) return false;
        shown = { ...question, message: message as string };
      }
      pauseWhileOpen({ closed }, { injector });
      return await Promise.race([withdrawal, dialog.open(shown, signal)]);
    } finally {
      open = undefined;
      closed.next();
    }
  }
  return (question) => untracked(() => ask(question));
}
