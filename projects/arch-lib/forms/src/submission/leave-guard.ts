import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, DOCUMENT, inject, PLATFORM_ID } from '@angular/core';
import { Lifecycle } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';
import { FORM_TEXTS } from '../texts/form-texts';

/** Asks before the caller's page is left, or the app closed, with input that is not saved. */
export function guardInput(hasUnsavedInput: () => boolean, isSending: () => boolean): void {
  const ask = confirmation();
  const texts = inject(FORM_TEXTS);
  inject(Lifecycle).observe({
    // A save that is under way finishes even after the page has gone.
    canLeave: () => isSending() || !hasUnsavedInput() || ask(texts().discard),
  });

  if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
  const window = inject(DOCUMENT).defaultView;
  const warn = (event: Event): void => {
    if (hasUnsavedInput()) event.preventDefault();
  };
  window?.addEventListener('beforeunload', warn);
  inject(DestroyRef).onDestroy(() => window?.removeEventListener('beforeunload', warn));
}
