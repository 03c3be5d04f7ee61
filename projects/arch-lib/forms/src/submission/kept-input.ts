import { DestroyRef, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { Router } from '@angular/router';
import { UserData } from 'arch-lib';

/** Where input belongs: the page's URL, and the names of the form's properties. */
export interface Place {
  readonly url: string;
  readonly shape: string;
}

/** The input of a form that has gone. It has no `input` while its save is under way. */
export interface Kept<Input> extends Place {
  input?: Input;
  /** Whether its record has been saved from another form since. Only its message then leads to it. */
  isPassed?: boolean;
  /** Withdraws the message that leads to it. */
  message?: AbortController;
}

export interface OpenForm<Input> {
  place(): Place;
  isUntouched(): boolean;
  /** Puts the input into the form, if the user can spare what is in it. */
  offer(kept: Kept<Input>): void;
}

/** Holds input until the server has taken it, or it is back in a form. It is in memory only. */
@Injectable({ providedIn: 'root' })
export class KeptInput<Input> {
  readonly forms = new Set<OpenForm<Input>>();

  /** The saves that are under way, and whose form has gone. */
  private readonly sending = signal<readonly Kept<Input>[]>([]);
  private readonly router = inject(Router);
  private readonly window = inject(DOCUMENT).defaultView;
  private readonly all = new Set<Kept<Input>>();
  /** What the user is on the way to. Several failed saves may have one URL. */
  private wanted?: Kept<Input>;

  constructor() {
    const dropAll = (): void => this.all.forEach((kept) => this.drop(kept));
    inject(UserData).onClear(dropAll);
    inject(DestroyRef).onDestroy(dropAll);
  }

  add(kept: Kept<Input>): void {
    this.all.add(kept);
    this.sending.update((all) => [...all, kept]);
    this.window?.addEventListener('beforeunload', this.warn);
  }

  noteEnd(kept: Kept<Input>): void {
    this.sending.update((all) => all.filter((other) => other !== kept));
  }

  isSendingAt(place: () => Place): boolean {
    return this.sending().some((kept) => isSamePlace(kept, place()));
  }

  has(kept: Kept<Input>): boolean {
    return this.all.has(kept);
  }

  drop(kept: Kept<Input>): void {
    kept.message?.abort();
    this.all.delete(kept);
    this.noteEnd(kept);
    if (!this.all.size) this.window?.removeEventListener('beforeunload', this.warn);
  }

  /** What a form that opens at this place begins with. */
  find(place: Place): Kept<Input> | undefined {
    const fitting = this.at(place).filter(({ input }) => input);
    return (
      fitting.find((kept) => kept === this.wanted) ?? fitting.find(({ isPassed }) => !isPassed)
    );
  }

  at(place: Place): Kept<Input>[] {
    return [...this.all].filter((kept) => isSamePlace(kept, place));
  }

  formAt(place: Place): OpenForm<Input> | undefined {
    return [...this.forms].find((form) => isSamePlace(form.place(), place));
  }

  /** A form that the navigation makes finds the input by itself. One that is there is offered it. */
  async open(kept: Kept<Input>): Promise<void> {
    const present = [...this.forms];
    this.wanted = kept;
    if (this.router.url !== kept.url) await this.router.navigateByUrl(kept.url);
    const form = this.formAt(kept);
    if (form && present.includes(form)) form.offer(kept);
  }

  private readonly warn = (event: Event): void => event.preventDefault();
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.url === b.url && a.shape === b.shape;
}
