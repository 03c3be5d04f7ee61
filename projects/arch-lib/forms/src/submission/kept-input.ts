import { DestroyRef, DOCUMENT, inject, Injectable } from '@angular/core';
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
  /** Withdraws the message that leads to it. */
  message?: AbortController;
}

export interface OpenForm<Input> {
  shape(): string;
  /** Puts the input into the form, if the user can spare what is in it. */
  offer(kept: Kept<Input>): void;
}

/** Holds input until the server has taken it, or it is back in a form. It is in memory only. */
@Injectable({ providedIn: 'root' })
export class KeptInput<Input> {
  readonly forms = new Set<OpenForm<Input>>();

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
    this.window?.addEventListener('beforeunload', this.warn);
  }

  has(kept: Kept<Input>): boolean {
    return this.all.has(kept);
  }

  drop(kept: Kept<Input>): void {
    kept.message?.abort();
    this.all.delete(kept);
    if (!this.all.size) this.window?.removeEventListener('beforeunload', this.warn);
  }

  find({ url, shape }: Place): Kept<Input> | undefined {
    const fitting = [...this.all].filter(
      (kept) => kept.input && kept.url === url && kept.shape === shape,
    );
    return fitting.find((kept) => kept === this.wanted) ?? fitting.at(0);
  }

  /** A form that the navigation makes finds the input by itself. One that is there is offered it. */
  async open(kept: Kept<Input>): Promise<void> {
    const present = [...this.forms];
    this.wanted = kept;
    if (this.router.url !== kept.url) await this.router.navigateByUrl(kept.url);
    if (this.router.url !== kept.url || !this.has(kept)) return;
    present.find((form) => this.forms.has(form) && form.shape() === kept.shape)?.offer(kept);
  }

  private readonly warn = (event: Event): void => event.preventDefault();
}
