import { inject, Injectable, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationStart, Router } from '@angular/router';
import { AsyncSubject, filter, type Observable } from 'rxjs';

export interface Question {
  readonly title: string;
  readonly detail: string;
  readonly yes: string;
  readonly no: string;
}

/** Lets a ViewModel ask a question without knowing the dialog that shows it. */
@Injectable({ providedIn: 'root' })
export class Confirmation {
  private readonly asked = signal<Question | undefined>(undefined);
  private reply?: AsyncSubject<boolean>;

  readonly question = this.asked.asReadonly();

  constructor() {
    // The back button works under a dialog, and would leave it asking about another page.
    inject(Router)
      .events.pipe(
        filter((event) => event instanceof NavigationStart),
        takeUntilDestroyed(),
      )
      .subscribe(() => this.answer(false));
  }

  /** A question that is still open counts as declined. */
  ask(question: Question): Observable<boolean> {
    this.answer(false);
    this.asked.set(question);
    return (this.reply = new AsyncSubject<boolean>());
  }

  answer(isYes: boolean): void {
    this.asked.set(undefined);
    this.reply?.next(isYes);
    this.reply?.complete();
  }
}
