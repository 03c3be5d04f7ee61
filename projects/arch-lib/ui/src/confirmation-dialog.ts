import { DOCUMENT, inject, Injectable, PLATFORM_ID } from '@angular/core';

/** What the user is asked. Every part is shown as plain text. */
export interface Question {
  readonly title: string;
  readonly message?: string;
  /** The button that agrees. Default: "OK". */
  readonly accept?: string;
  /** The button that declines. Default: "Cancel". */
  readonly cancel?: string;
  /** Whether agreeing destroys something. */
  readonly danger?: boolean;
}

/**
 * Shows the questions of `confirmation` in a `<dialog class="arch-dialog">`. An app with a dialog
 * kit of its own, or a spec, replaces it.
 *
 * @example
 * { provide: ConfirmationDialog, useValue: { open: async () => true } }
 */
@Injectable({ providedIn: 'root', useFactory: () => new NativeConfirmationDialog() })
export abstract class ConfirmationDialog {
  /** Gives the user's answer. `withdrawn` is aborted when the dialog must close without one. */
  abstract open(question: Question, withdrawn: AbortSignal): Promise<boolean>;
}

class NativeConfirmationDialog implements ConfirmationDialog {
  private readonly document = inject(DOCUMENT);
  private readonly isBrowser = inject(PLATFORM_ID) !== 'server';
  private opened = 0;

  open(question: Question, withdrawn: AbortSignal): Promise<boolean> {
    if (!this.isBrowser || withdrawn.aborted) return Promise.resolve(false);
    return new Promise((resolve) => {
      const opener = this.document.activeElement as HTMLElement | null;
      const answer = (agrees: boolean): void => {
        if (!dialog.isConnected) return;
        if (canBeModal(dialog)) dialog.close();
        dialog.remove();
        opener?.focus();
        resolve(agrees);
      };
      const dialog = this.build(question, answer);
      withdrawn.addEventListener('abort', () => answer(false));
      dialog.addEventListener('close', () => answer(false));
      dialog.addEventListener('keydown', (event) => {
        if (event.key !== 'Escape') return;
        // A dialog under this one must not take the same key for itself.
        event.preventDefault();
        event.stopPropagation();
        if (!event.repeat) answer(false);
      });

      this.document.body.append(dialog);
      if (canBeModal(dialog)) dialog.showModal();
      else dialog.setAttribute('open', '');
      dialog.querySelector('button')?.focus();
    });
  }

  private build(question: Question, answer: (agrees: boolean) => void): HTMLDialogElement {
    const { title, message, accept = 'OK', cancel = 'Cancel', danger } = question;
    const id = `arch-question-${++this.opened}`;
    const dialog = this.element('dialog', { className: 'arch-dialog' });
    dialog.append(this.element('h2', { id, textContent: title }));
    dialog.setAttribute('aria-labelledby', id);
    if (message) {
      dialog.append(this.element('p', { id: `${id}-message`, textContent: message }));
      dialog.setAttribute('aria-describedby', `${id}-message`);
    }
    const button = (textContent: string, className: string, agrees: boolean): HTMLElement =>
      this.element('button', {
        type: 'button',
        textContent,
        className,
        onclick: () => answer(agrees),
      });
    const actions = this.element('div', { className: 'arch-actions' });
    actions.append(
      button(cancel, 'arch-button', false),
      button(accept, `arch-button ${danger ? 'arch-danger' : 'arch-primary'}`, true),
    );
    dialog.append(actions);
    return dialog;
  }

  private element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties: Partial<HTMLElementTagNameMap[Tag]>,
  ): HTMLElementTagNameMap[Tag] {
    return Object.assign(this.document.createElement(tag), properties);
  }
}

/** jsdom, in which apps run their specs, has the element but not its methods. */
function canBeModal(dialog: HTMLDialogElement): boolean {
  return typeof dialog.showModal === 'function';
}
