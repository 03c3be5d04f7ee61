import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { Confirmation } from './confirmation';

@Component({
  selector: 'app-confirm-dialog',
  template: `
    @if (confirmation.question(); as question) {
      <dialog
        #dialog
        class="panel"
        aria-labelledby="question"
        (close)="confirmation.answer(dialog.returnValue === 'yes')"
      >
        <h2 id="question">{{ question.title }}</h2>
        <p class="muted">{{ question.detail }}</p>
        <form method="dialog" class="button-row">
          <button type="submit" class="btn solid">{{ question.no }}</button>
          <button type="submit" class="btn" value="yes">{{ question.yes }}</button>
        </form>
      </dialog>
    }
  `,
  styles: `
    dialog {
      width: min(26rem, 100% - 2rem);

      &::backdrop {
        background: rgb(0 0 0 / 45%);
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConfirmDialog {
  private readonly dialog = viewChild<ElementRef<HTMLDialogElement>>('dialog');
  protected readonly confirmation = inject(Confirmation);

  constructor() {
    afterRenderEffect(() => this.dialog()?.nativeElement.showModal());
  }
}
