import { code } from '../../../../../../../code';
import { text } from '../../../../../model/text';
import type { SharedPart } from '../../ui-kit';
import type { SharedComponent } from './component';

export function recordPicker(component: SharedComponent): SharedPart {
  return {
    name: component.className,
    files: { [`${component.path}.ts`]: source(component), [`${component.path}.html`]: template },
  };
}

const source = ({ className, metadata }: SharedComponent): string => code`
  const SEARCH_DELAY = 250;

  /**
   * A form field that picks related records by name. Its value is an id or null or, with
   * \`multiple\`, a list of ids. It takes a form's control, or \`[value]\` and \`(valueChange)\`.
   */
  @Component({
    ${metadata('MatAutocompleteModule, MatChipsModule, MatFormFieldModule, MatIconModule, MatInputModule')}
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => ${className}), multi: true },
      { provide: NG_VALIDATORS, useExisting: forwardRef(() => ${className}), multi: true },
    ],
    host: { class: 'arch-record-picker' },
  })
  export class ${className}<Id extends string | number, Value extends Id | readonly Id[] = Id> implements ControlValueAccessor, Validator {
    readonly label = input.required<string>();
    readonly lookup = input.required<Lookup<Id>>();
    readonly multiple = input(false, { transform: booleanAttribute });
    readonly required = input(false, { transform: booleanAttribute });
    /** The message to show. The field is in its error state while there is one. */
    readonly error = input('');
    readonly value = input<Value | null>();
    readonly valueChange = output<Value | null>();

    private readonly injector = inject(Injector);
    private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
    private readonly trigger = viewChild.required(MatAutocompleteTrigger);
    private readonly textField = viewChild(MatInput);
    private readonly chipGrid = viewChild(MatChipGrid);
    private readonly current = linkedSignal(() => this.value());
    private readonly ids = computed(() => [this.current() ?? []].flat() as Id[]);
    /** The names of the options that were taken, to show until the lookup has them too. */
    private readonly pickedNames = new Map<Id, string>();
    /** What the options are for, which is behind \`wanted\` where the server searches. */
    private readonly search = signal<string | undefined>(undefined);
    private readonly wanted = computed(() => (this.isInUse() ? (this.typed() ?? '') : undefined));
    private readonly wholeName = wholeName<Id>(this.lookup, (record) => {
      this.select(record);
    });
    /** Whether the user has gone to the marked option. Typing marks the first one unasked. */
    private hasArrowed = false;
    /** What was chosen before the box was emptied, for Escape to bring back. */
    private emptied?: readonly Id[];
    private onChange?: (value: Value | null) => void;
    private onTouched?: () => void;

    protected readonly texts = listTexts();
    protected readonly isDisabled = signal(false);
    protected readonly isInUse = signal(false);
    protected readonly typed = signal<string | undefined>(undefined);
    protected readonly chosen = computed(() => this.ids().map((id) => ({ id, name: this.nameOf(id) })));
    protected readonly chosenLabels = computed(() => labelRecords(this.chosen(), this.texts().unnamed));
    protected readonly isSearching = this.wholeName.isSearching;
    protected readonly text = computed(() => this.typed() ?? this.wholeName.text() ?? (this.multiple() ? '' : (this.chosen()[0]?.name ?? '')));
    protected readonly options = computed(() => {
      const lookup = this.lookup();
      return untracked(() => lookup.search(this.search, { injector: this.injector }));
    });
    protected readonly isLoading = computed(() => this.search() !== this.wanted() || this.options().isLoading());
    /** Options for an earlier text are not offered, or Enter would take one of them. */
    private readonly found = computed(() => {
      const items = this.isInUse() && this.search() === this.wanted() ? this.options().items() : [];
      return labelRecords(items, this.texts().unnamed);
    });
    protected readonly offered = computed(() => this.found().filter(({ id }) => !this.multiple() || !this.isChosen(id)));

    constructor() {
      effect((onCleanup) => {
        const wanted = this.wanted();
        if (!wanted || this.lookup().searchMode !== 'server') {
          this.search.set(wanted);
          return;
        }
        const timer = setTimeout(() => {
          this.search.set(wanted);
        }, SEARCH_DELAY);
        onCleanup(() => {
          clearTimeout(timer);
        });
      });
      // The form's control is on this component, where Material's own controls do not see it.
      effect(() => {
        const control = this.textField() ?? this.chipGrid();
        if (!control) return;
        control.errorState = this.error() !== '';
        control.stateChanges.next();
      });
    }

    writeValue(value: Value | null): void {
      this.wholeName.cancel();
      if (value !== null) this.emptied = undefined;
      this.current.set(value);
    }

    registerOnChange(onChange: (value: Value | null) => void): void {
      this.onChange = onChange;
    }

    registerOnTouched(onTouched: () => void): void {
      this.onTouched = onTouched;
    }

    setDisabledState(isDisabled: boolean): void {
      this.isDisabled.set(isDisabled);
    }

    validate(): ValidationErrors | null {
      return this.wholeName.validate();
    }

    protected readonly display = (option: NamedRecord<Id> | null): string => {
      if (!option) return this.text();
      return this.multiple() ? '' : option.name;
    };

    /** Selects the name, so that typing begins a new search. Text that was left is searched for again. */
    protected enter(): void {
      if (this.isInUse()) return;
      this.box().nativeElement.select();
      this.lookup().retry();
      this.typed.set(this.wholeName.text());
      this.isInUse.set(true);
    }

    protected type(): void {
      const text = this.box().nativeElement.value;
      this.wholeName.cancel();
      this.hasArrowed = false;
      this.isInUse.set(true);
      this.typed.set(text);
      const ids = this.ids();
      if (text !== '' || this.multiple() || ids.length === 0) return;
      this.change([]);
      this.emptied = ids;
    }

    protected arrow(): void {
      this.hasArrowed = true;
    }

    protected takeBack(): void {
      this.hasArrowed = false;
      this.wholeName.cancel();
      this.typed.set(undefined);
      if (this.emptied) this.change(this.emptied);
    }

    /** The option without a record is the one that asks for more. */
    protected select(option: NamedRecord<Id> | null): void {
      this.hasArrowed = false;
      if (!option) {
        this.showMore();
        return;
      }
      this.wholeName.cancel();
      this.pickedNames.set(option.id, option.name);
      this.typed.set(undefined);
      if (this.isChosen(option.id)) return;
      this.change(this.multiple() ? [...this.ids(), option.id] : [option.id]);
    }

    protected remove(id: Id): void {
      this.change(this.ids().filter((other) => other !== id));
    }

    /** Enter must not submit the form with the old record while the box shows another text. */
    protected holdSubmit(event: Event): void {
      if (this.typed()) event.preventDefault();
    }

    /** A click in the panel takes the focus for a moment, and a click elsewhere is about to close it. */
    protected blur({ relatedTarget }: FocusEvent): void {
      if (!this.trigger().panelOpen) this.leave();
      // A phone's keyboard goes on to the next field with no Tab.
      else if ((relatedTarget as Element | null)?.matches('input, textarea')) this.trigger().closePanel();
    }

    /** The option that the user has gone to is taken, or else the one match of the text. */
    protected leave(): void {
      if (this.box().nativeElement.matches(':focus')) return;
      const marked = this.trigger().activeOption?.value as NamedRecord<Id> | null | undefined;
      if (this.hasArrowed && marked) this.select(marked);
      else if (this.typed()) this.wholeName.take(this.box().nativeElement, this.found());
      else if (!this.wholeName.text()) this.emptied = undefined;
      this.hasArrowed = false;
      this.typed.set(undefined);
      this.isInUse.set(false);
      this.onTouched?.();
    }

    /** Material closes the panel after any option, so it is opened again at the new ones. */
    private showMore(): void {
      const last = this.offered().length - 1;
      const { injector } = this;
      this.options().loadMore();
      const reopen = (): void => {
        this.trigger().openPanel();
        afterNextRender(() => {
          this.scrollTo(last);
        }, { injector });
      };
      afterNextRender(reopen, { injector });
    }

    private scrollTo(index: number): void {
      // A closed panel has no element, whatever its type says.
      const panel = (this.trigger().autocomplete.panel as ElementRef<HTMLElement> | undefined)?.nativeElement;
      const option = panel?.querySelectorAll<HTMLElement>('mat-option')[index];
      if (panel && option) panel.scrollTop = option.offsetTop;
    }

    /** A server may send an id as a number in one place and as text in another. */
    private isChosen(id: Id): boolean {
      return this.ids().some((chosen) => String(chosen) === String(id));
    }

    private change(ids: readonly Id[]): void {
      const value = (this.multiple() ? ids : (ids[0] ?? null)) as Value | null;
      this.emptied = undefined;
      this.current.set(value);
      this.onChange?.(value);
      this.valueChange.emit(value);
    }

    private nameOf(id: Id): string {
      const lookup = this.lookup();
      if (lookup.searchMode === 'id') return lookup.nameOf(id) ?? String(id);
      const picked = lookup.statusOf(id) === 'loading' ? this.pickedNames.get(id) : undefined;
      return picked ?? lookup.labelOf(id);
    }
  }
`;

const boxAttributes = code`
  [value]="text()"
  [matAutocomplete]="panel"
  (focus)="enter()"
  (click)="enter()"
  (input)="type()"
  (keydown.enter)="holdSubmit($event)"
  (keydown.arrowdown)="arrow()"
  (keydown.arrowup)="arrow()"
  (keydown.escape)="takeBack()"
  (blur)="blur($event)"
`;

const template = code`
  <mat-form-field>
    <mat-label>{{ label() }}</mat-label>
    @if (multiple()) {
      <mat-chip-grid #chips [required]="required()" [disabled]="isDisabled()" [attr.aria-label]="chosen().length ? ${text('Chosen: ').expression} + label() : null">
        @for (record of chosenLabels(); track record.id) {
          <mat-chip-row (removed)="remove(record.id)">
            {{ record.label }}
            <button matChipRemove [attr.aria-label]="texts().remove(record.label)">
              <mat-icon>
                <svg viewBox="0 0 24 24"><path d="M6 6l12 12M18 6L6 18" stroke="currentColor" stroke-width="2" /></svg>
              </mat-icon>
            </button>
          </mat-chip-row>
        }
      </mat-chip-grid>
      <input #box [matChipInputFor]="chips" [attr.aria-invalid]="error() !== ''" ${boxAttributes} />
    } @else {
      <input #box matInput [required]="required()" [disabled]="isDisabled()" ${boxAttributes} />
    }
    <mat-autocomplete
      #panel="matAutocomplete"
      hideSingleSelectionIndicator
      [autoActiveFirstOption]="!!typed()"
      [displayWith]="display"
      (optionSelected)="select($event.option.value)"
      (closed)="leave()"
    >
      @for (option of offered(); track option.id) {
        <mat-option [value]="option">{{ option.label }}</mat-option>
      }
      @if (isLoading()) {
        <mat-option disabled>{{ texts().loading }}</mat-option>
      } @else if (options().hasFailed()) {
        <mat-option [value]="null">{{ texts().optionsFailed }} {{ texts().retry }}</mat-option>
      } @else if (options().hasMore()) {
        <mat-option class="arch-more" [value]="null">{{ texts().showMore }}</mat-option>
      } @else if (offered().length === 0) {
        <mat-option disabled>{{ lookup().searchMode === 'id' ? texts().enterId : texts().noResults }}</mat-option>
      }
    </mat-autocomplete>
    @if (isSearching()) {
      <mat-hint>{{ texts().loading }}</mat-hint>
    }
    <mat-error>{{ error() }}</mat-error>
  </mat-form-field>
`;
