import { code } from '../../../../../../../code';
import { text } from '../../../../../model/text';
import type { SharedPart } from '../../ui-kit';
import type { SharedComponent } from './component';

export const dialogProviders = 'provideQuestionDialog';

export function questionDialog(component: SharedComponent): SharedPart {
  return {
    name: dialogProviders,
    files: { [`${component.path}.ts`]: source(component), [`${component.path}.html`]: template },
  };
}

const source = ({ className, metadata }: SharedComponent): string => code`
  @Component({
    ${metadata('MatButtonModule, MatDialogModule')}
  })
  export class ${className} {
    protected readonly question = inject<Question>(MAT_DIALOG_DATA);
  }

  @Injectable()
  class MaterialConfirmationDialog implements ConfirmationDialog {
    private readonly dialog = inject(MatDialog);

    async open(question: Question, withdrawn: AbortSignal): Promise<boolean> {
      const config: Readonly<MatDialogConfig<Question>> = {
        data: question,
        role: 'alertdialog',
        ariaDescribedBy: question.message ? 'question-message' : null,
        // The browser's Back button may be what raised the question.
        closeOnNavigation: false,
      };
      const dialog = this.dialog.open<${className}, Question, boolean>(${className}, config);
      withdrawn.addEventListener('abort', () => {
        dialog.close(false);
      });
      return (await firstValueFrom(dialog.afterClosed(), { defaultValue: false })) === true;
    }
  }

  /** Has \`confirmation()\`, and the question about unsaved input, use Material's dialog. */
  export function ${dialogProviders}(): Provider {
    return { provide: ConfirmationDialog, useClass: MaterialConfirmationDialog };
  }
`;

const template = code`
  <h2 mat-dialog-title>{{ question.title }}</h2>
  @if (question.message) {
    <mat-dialog-content id="question-message">{{ question.message }}</mat-dialog-content>
  }
  <mat-dialog-actions align="end">
    <button matButton [mat-dialog-close]="false">{{ question.cancel ?? ${text('Cancel').expression} }}</button>
    <button matButton [class.arch-destructive]="question.danger" [mat-dialog-close]="true">{{ question.accept ?? ${text('OK').expression} }}</button>
  </mat-dialog-actions>
`;
