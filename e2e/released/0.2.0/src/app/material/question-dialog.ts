import { ChangeDetectionStrategy, Component, Injectable, Provider, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialog, MatDialogModule } from '@angular/material/dialog';
import { ConfirmationDialog, Question } from 'arch-lib/ui';
import { firstValueFrom } from 'rxjs';

@Component({
  selector: 'app-question-dialog',
  imports: [MatButtonModule, MatDialogModule],
  templateUrl: './question-dialog.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionDialog {
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
}

@Injectable()
class MaterialConfirmationDialog implements ConfirmationDialog {
  private readonly dialog = inject(MatDialog);

  async open(question: Question, withdrawn: AbortSignal): Promise<boolean> {
    const dialog = this.dialog.open<QuestionDialog, Question, boolean>(QuestionDialog, {
      data: question,
      role: 'alertdialog',
      ariaDescribedBy: question.message ? 'question-message' : null,
      // The browser's Back button may be what raised the question.
      closeOnNavigation: false,
    });
    withdrawn.addEventListener('abort', () => dialog.close(false));
    return (await firstValueFrom(dialog.afterClosed(), { defaultValue: false })) === true;
  }
}

/** Has `confirmation()`, and the question about unsaved input, use Material's dialog. */
export function provideQuestionDialog(): Provider {
  return { provide: ConfirmationDialog, useClass: MaterialConfirmationDialog };
}
