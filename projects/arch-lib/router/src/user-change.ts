import { inject, Injectable } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { UserData } from 'arch-lib';
import { LeaveQuestions } from './scope/leave-questions';

export interface UserChangeOptions {
  /** Asks no `canLeave`, as when the session has expired. */
  readonly force?: boolean;
}

/**
 * Signs a user out or in, so that nothing of the last one is left.
 *
 * @example
 * signOut() { return this.userChange.run('/sign-in', () => this.token.set(undefined)); }
 */
@Injectable({ providedIn: 'root' })
export class UserChange {
  private readonly router = inject(Router);
  private readonly questions = inject(LeaveQuestions);
  private readonly data = inject(UserData);

  /**
   * Asks every page on show whether it may be left. If all agree, it awaits `change`, clears
   * `UserData`, and goes to `destination`, where every scoped page is made anew. It gives `false`,
   * and has done nothing, if a page refuses. A function as `destination` does its own navigation.
   */
  async run(
    destination: string | UrlTree | (() => Promise<unknown>),
    change?: () => unknown,
    { force }: UserChangeOptions = {},
  ): Promise<boolean> {
    if (!force && !(await this.questions.askAll())) return false;
    await change?.();
    this.data.clear();
    if (typeof destination === 'function') await destination();
    else await this.router.navigateByUrl(destination, { onSameUrlNavigation: 'reload' });
    return true;
  }
}
