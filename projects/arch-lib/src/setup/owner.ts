import { inject, Injector } from '@angular/core';

/** For calls made outside an injection context. */
export interface OwnerOptions {
  /** The owner: what is made ends when this injector is destroyed. */
  readonly injector?: Injector;
}

/** The injector that owns what `caller` makes. */
export function ownerOf(caller: string, options?: OwnerOptions): Injector {
  if (typeof ngDevMode !== 'undefined' && ngDevMode && !options?.injector) assertOwner(caller);
  return options?.injector ?? inject(Injector);
}

function assertOwner(caller: string): void {
  try {
    inject(Injector);
  } catch (cause) {
    throw new Error(
      `arch-lib: ${caller}() was called outside an injection context, so nothing would end it. ` +
        `Call it in a field initializer, a constructor or onInit, or pass { injector }.`,
      { cause },
    );
  }
}
