import { isPlatformServer } from '@angular/common';
import { APP_ID, inject, Injectable, PLATFORM_ID } from '@angular/core';

/** Gives elements the ids that tie labels and messages to them. */
@Injectable({ providedIn: 'root' })
export class ElementIds {
  /** The server's ids stay through hydration, so the browser's must never be the same. */
  private readonly prefix = `arch-${inject(APP_ID)}-${isPlatformServer(inject(PLATFORM_ID)) ? 's' : 'b'}`;
  private given = 0;

  /** The id that the element has from its author or from the server, or else a new one. */
  of(element: Element): string {
    if (!element.id) element.setAttribute('id', `${this.prefix}${++this.given}`);
    return element.id;
  }
}
