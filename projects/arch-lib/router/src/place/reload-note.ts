import { DestroyRef, DOCUMENT, inject } from '@angular/core';
import { isPosition, type Place, type Position } from './places';

const STORAGE_KEY = 'archPosition';

/**
 * Carries a page's position over a reload. A history entry cannot be relied on to take a change as
 * the page goes, so this uses the tab's storage, and puts no address there for the next user to find.
 */
export class ReloadNote {
  private readonly window = inject(DOCUMENT).defaultView;

  constructor(private readonly present: () => Place | undefined) {
    inject(DestroyRef).onDestroy(() => this.window?.removeEventListener('pagehide', this.write));
  }

  /** From the first generated page on, so that an app without one has no listener. */
  listen(): void {
    this.window?.addEventListener('pagehide', this.write);
  }

  take(entry: string | undefined): Position | undefined {
    const note = this.use((storage): unknown => {
      const text = storage.getItem(STORAGE_KEY);
      storage.removeItem(STORAGE_KEY);
      return text && JSON.parse(text);
    });
    return isPosition(note) && note.entry === entry ? note : undefined;
  }

  private readonly write = (): void => {
    const { entry, tops, rows } = { ...this.present() };
    if (!entry || !tops?.some(Boolean)) return;
    this.use((storage) => storage.setItem(STORAGE_KEY, JSON.stringify({ entry, tops, rows })));
  };

  private use<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return this.window ? action(this.window.sessionStorage) : undefined;
    } catch {
      // The storage is full or forbidden, which costs only the position.
      return undefined;
    }
  }
}
