import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  LOCALE_ID,
} from '@angular/core';
import type { FieldConflict } from '../submission/submission-types';
import { inWords } from '../texts/in-words';
import { injectSavingTexts } from '../texts/inject-saving-texts';
import { type ValueNames, valueText } from './value-text';

/** One conflict, with its two buttons. */
@Component({
  selector: 'arch-conflict-choice',
  template: `
    <p>
      {{ lead() }} <strong>{{ theirs() }}</strong>
    </p>
    <button class="arch-button" type="button" (click)="conflict().useTheirs(); moveOn()">
      {{ texts().useTheirs }}
    </button>
    <button class="arch-button" type="button" (click)="conflict().keepMine(); moveOn()">
      {{ texts().keepMine }}
    </button>
  `,
  styleUrl: './conflict-choice.css',
  host: {
    class: 'arch-conflict',
    role: 'group',
    tabindex: '-1',
    '[attr.aria-label]': 'lead() + " " + theirs()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConflictChoice {
  readonly conflict = input.required<FieldConflict>();
  readonly label = input<string>();
  readonly names = input<ValueNames>();
  readonly format = input<'date' | 'datetime'>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly locale = inject(LOCALE_ID);
  protected readonly texts = injectSavingTexts();
  protected readonly lead = computed(() => {
    const [{ field, mayBeOwn }, { nowIs, changedTo }] = [this.conflict(), this.texts()];
    return (mayBeOwn ? nowIs : changedTo)(this.label() ?? inWords(field));
  });
  protected readonly theirs = computed(() => {
    const { locale, texts, names, format } = this;
    return valueText(this.conflict().theirs, {
      locale,
      texts: texts(),
      names: names(),
      format: format(),
    });
  });

  /** The button that has the focus is about to go. */
  protected moveOn(): void {
    const form = this.host.closest('form');
    const all = Array.from(
      form?.querySelectorAll<HTMLElement>('.arch-conflict:not([inert])') ?? [],
    );
    const next = all[all.indexOf(this.host) + 1] ?? all.find((other) => other !== this.host);
    (next ?? form?.querySelector('[type="submit"]'))?.focus();
    // It stays until the next render, and quick keys must not lead back to it.
    this.host.toggleAttribute('inert', true);
  }
}
