import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  forwardRef,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { listTexts, type Lookup, type NamedRecord } from 'arch-lib/list';
import { ElementIds } from '../fields/element-ids';
import { labelRecords } from './label-records';
import { liftPopup } from './lift-popup';
import { OptionList } from './option-list';
import { wholeName } from './whole-name';

/**
 * Picks a record of a `lookup` by its name. The value is its id or `null` or, with `multiple`, a
 * list of ids. It takes a form control, or `[value]` and `(valueChange)`.
 *
 * @example
 * <arch-field label="Project"><arch-picker formControlName="projectId" [lookup]="vm.projects" /></arch-field>
 */
@Component({
  selector: 'arch-picker',
  templateUrl: './arch-picker.html',
  providers: [
    { provide: NG_VALUE_ACCESSOR, multi: true, useExisting: forwardRef(() => ArchPicker) },
    { provide: NG_VALIDATORS, multi: true, useExisting: forwardRef(() => ArchPicker) },
  ],
  host: { class: 'arch-picker' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchPicker<Id extends string | number, Value extends Id | readonly Id[] = Id>
  implements ControlValueAccessor, Validator
{
  readonly lookup = input.required<Lookup<Id>>();
  readonly value = input<Value | null>();
  readonly valueChange = output<Value | null>();
  readonly multiple = input(false, { transform: booleanAttribute });
  readonly disabled = input(false, { transform: booleanAttribute });
  /** The id of its `<input>`, for a `<label>` of your own. `<arch-field>` needs none. */
  readonly inputId = input<string>();

  protected readonly texts = listTexts();
  protected readonly list = new OptionList<Id>(() => this.lookup());
  private readonly id = inject(ElementIds).of(
    inject<ElementRef<Element>>(ElementRef).nativeElement,
  );
  /** Always bound, since a binding to nothing would remove the server's id during hydration. */
  protected readonly boxId = `${this.id}-box`;
  protected readonly listId = `${this.id}-options`;
  protected readonly isDisabled = linkedSignal(() => this.disabled());

  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly popup = viewChild.required<ElementRef<HTMLElement>>('popup');
  private readonly listbox = viewChild.required<ElementRef<HTMLElement>>('listbox');
  private readonly current = linkedSignal<unknown>(() => this.value());
  private readonly ids = computed(() =>
    ([this.current() ?? []].flat() as Id[]).filter((id) => id !== ''),
  );
  /** The names of the options that were taken, to show until the lookup has them too. */
  private readonly picked = signal<ReadonlyMap<Id, string>>(new Map());
  private readonly wholeName = wholeName<Id>(this.lookup, (record) => this.add(record));
  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;

  protected readonly chosen = computed(() =>
    this.ids().map((id): NamedRecord<Id> => ({ id, name: this.nameOf(id) })),
  );
  protected readonly chips = computed(() => labelRecords(this.chosen(), this.texts().unnamed));
  protected readonly options = computed(() =>
    labelRecords(this.list.items(), this.texts().unnamed),
  );
  protected readonly isSearching = this.wholeName.isSearching;
  protected readonly restingText = computed(
    () => this.wholeName.text() ?? (this.multiple() ? '' : (this.chosen().at(0)?.name ?? '')),
  );
  protected readonly notice = computed(() => {
    const { list } = this;
    if (list.isLoading()) return this.texts().loading;
    if (list.hasFailed()) return this.texts().optionsFailed;
    if (!list.isOpen() || list.items().length) return '';
    return this.lookup().searchMode === 'id' ? this.texts().enterId : this.texts().noResults;
  });

  constructor() {
    // Once the lookup has answered, its word counts, also if the record has gone.
    effect(() => {
      const picked = [...this.picked()];
      const awaited = picked.filter(([id]) => this.lookup().statusOf(id) === 'loading');
      if (awaited.length < picked.length) this.picked.set(new Map(awaited));
    });
    afterRenderEffect((onCleanup) => {
      if (this.list.isOpen())
        onCleanup(liftPopup(this.popup().nativeElement, this.box().nativeElement));
    });
    afterRenderEffect(() => {
      const row: Partial<Element> | null = this.listbox().nativeElement.children.item(
        this.list.active(),
      );
      // Jsdom has no scrollIntoView.
      row?.scrollIntoView?.({ block: 'nearest' });
    });
  }

  writeValue(value: unknown): void {
    this.wholeName.cancel();
    this.current.set(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.isDisabled.set(isDisabled);
    if (!isDisabled) return;
    this.wholeName.cancel();
    this.list.close();
  }

  validate(): ValidationErrors | null {
    return this.wholeName.validate();
  }

  protected isChosen(id: Id): boolean {
    return this.ids().some((chosen) => String(chosen) === String(id));
  }

  protected openByPointer(): void {
    // So that typing begins a new search, and does not go into the middle of the name.
    if (!this.list.isOpen()) this.box().nativeElement.select();
    this.open();
  }

  protected type(text: string): void {
    this.wholeName.cancel();
    this.list.type(text);
  }

  /** With `false`, Angular prevents the default. `preventDefault` would throw for a replayed event. */
  protected keepFocus(): false {
    return false;
  }

  /** Gives whether the browser should go on with the key. */
  protected onKey(event: KeyboardEvent): boolean {
    const { list } = this;
    const { key } = event;
    if (event.isComposing) return true;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.open();
      if (!event.altKey) list.move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && list.isOpen()) {
      this.takeActive();
    } else if (key === 'Escape' && (list.isOpen() || this.wholeName.text())) {
      // A dialog around it stays open.
      event.stopPropagation();
      this.wholeName.cancel();
      this.close();
    } else return true;
    return false;
  }

  protected choose({ id, name }: NamedRecord<Id>): void {
    this.wholeName.cancel();
    if (name) this.picked.update((picked) => new Map(picked).set(id, name));
    if (!this.isChosen(id)) this.change(this.multiple() ? [...this.ids(), id] : id);
    else if (this.multiple()) this.change(this.idsBut(id));
    this.close();
  }

  protected remove(id: Id): void {
    this.change(this.idsBut(id));
    this.box().nativeElement.focus();
  }

  protected clear(): void {
    this.wholeName.cancel();
    if (!this.multiple() && this.ids().length) this.change(null);
    this.close();
  }

  protected leave({ relatedTarget }: FocusEvent): void {
    const box = this.box().nativeElement;
    const { ownerDocument: page } = box;
    const isPressed = !!relatedTarget && !!box.form?.querySelector('[type=submit]:active');
    // A new chip or a message would move Save away from under the pointer, and the click with it.
    if (isPressed) page.addEventListener('mouseup', () => this.settle(), { once: true });
    else this.settle();
  }

  private settle(): void {
    const { list } = this;
    const meant = list.arrowedTo() ?? list.exactMatch();
    if (meant) this.add(meant);
    else if (this.isEmptied()) this.clear();
    else if (list.typed()) this.wholeName.take(this.box().nativeElement, []);
    this.close();
    this.onTouched?.();
  }

  /** Text that was left in the box is searched for again, so that its matches are on offer. */
  private open(): void {
    const left = this.wholeName.text();
    if (this.list.isOpen()) return;
    this.lookup().retry();
    if (left) this.list.type(left);
    else this.list.open();
  }

  /** A typed name never takes its record out of several, as a click does. */
  private add(record: NamedRecord<Id>): void {
    if (this.isChosen(record.id)) this.wholeName.cancel();
    else this.choose(record);
  }

  private takeActive(): void {
    const { list } = this;
    const [active, items] = [list.active(), list.items()];
    if (active >= items.length) list.loadMore();
    else if (active >= 0) this.choose(items[active]);
    else if (this.isEmptied()) this.clear();
    else if (list.typed() === undefined) this.close();
  }

  private isEmptied(): boolean {
    return this.list.typed()?.trim() === '';
  }

  private close(): void {
    this.list.close();
    // The binding may not have seen the typed text, and would then leave it there.
    this.box().nativeElement.value = this.restingText();
  }

  private change(value: Id | Id[] | null): void {
    this.current.set(value);
    this.onChange?.(value);
    this.valueChange.emit(value as Value | null);
  }

  private idsBut(id: Id): Id[] {
    return this.ids().filter((other) => String(other) !== String(id));
  }

  private nameOf(id: Id): string {
    const lookup = this.lookup();
    if (lookup.nameOf(id) !== undefined) return lookup.labelOf(id);
    return this.picked().get(id) ?? (lookup.searchMode === 'id' ? String(id) : lookup.labelOf(id));
  }
}
