import { code } from '../../../../../../../code';
import { text } from '../../../../../model/text';
import type { SharedPart } from '../../ui-kit';
import type { SharedComponent } from './component';

export function valueRows(component: SharedComponent): SharedPart {
  return {
    name: component.className,
    files: { [`${component.path}.ts`]: source(component), [`${component.path}.html`]: template },
  };
}

const source = ({ className, metadata }: SharedComponent): string => code`
  /** A list of values in a form: its template once for each, and buttons that add and remove one. */
  @Component({
    ${metadata('MatButtonModule, MatFormFieldModule, NgTemplateOutlet')}
  })
  export class ${className}<T> {
    readonly label = input.required<string>();
    readonly array = input.required<RowSource<T>>();
    /** The value of a new row, in a Signal Form. */
    readonly blank = input<NoInfer<T>>();
    /** The message about the list as a whole. */
    readonly error = input('');

    private readonly injector = inject(Injector);
    private readonly rowElements = viewChildren<ElementRef<HTMLElement>>('rowElement');
    private readonly adder = viewChild.required<unknown, ElementRef<HTMLElement>>('adder', { read: ElementRef });

    protected readonly template = contentChild.required(TemplateRef);
    protected readonly message = viewChild.required(MatError);
    protected readonly list = rowList(this.array);

    protected add(): void {
      this.list().add(this.blank());
      afterNextRender(() => {
        this.focusLastRow();
      }, { injector: this.injector });
    }

    protected remove(index: number): void {
      this.list().remove(index);
      this.adder().nativeElement.focus();
    }

    private focusLastRow(): void {
      const last = [...this.rowElements()].pop();
      last?.nativeElement.querySelector<HTMLElement>('input, textarea')?.focus();
    }
  }
`;

const template = code`
  <fieldset
    class="arch-value-rows"
    tabindex="-1"
    [class.arch-invalid]="error()"
    [disabled]="list().isDisabled"
    [attr.aria-describedby]="message().id"
  >
    <legend>{{ label() }}</legend>
    @for (row of list().rows; track row) {
      @let name = label() + ' ' + ($index + 1);
      <div #rowElement class="arch-value-row">
        <ng-container *ngTemplateOutlet="template(); context: { $implicit: row, label: name, index: $index }" />
        <button matButton type="button" [attr.aria-label]="${text('Remove ').expression} + name" (click)="remove($index)">${text('Remove').content}</button>
      </div>
    }
    <button #adder matButton="tonal" type="button" (click)="add()">${text('Add to').content} {{ label() }}</button>
    <mat-error class="arch-message">{{ error() }}</mat-error>
  </fieldset>
`;
