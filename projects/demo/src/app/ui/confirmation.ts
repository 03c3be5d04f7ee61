import { Injectable, signal } from '@angular/core';
import { AsyncSubject, type Observable } from 'rxjs';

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
