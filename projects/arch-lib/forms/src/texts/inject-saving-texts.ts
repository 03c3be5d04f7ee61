import { computed, inject, type Signal } from '@angular/core';
import { FORM_TEXTS } from './form-texts';
import { SAVING_TEXTS, type SavingTexts } from './saving-texts';

export function injectSavingTexts(): Signal<SavingTexts> {
  const texts = inject(FORM_TEXTS);
  return computed(() => ({ ...SAVING_TEXTS, ...texts().saving }));
}
