import { inject, Injectable, untracked } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { type Scope, SharedScopes, UserData } from 'arch-lib';
import { abandonAll, callersOf, OPEN_SCOPES, type Write, WRITES } from 'arch-lib/private';
import { firstValueFrom } from 'rxjs';
import type { Activation } from './scope/activation';
import { Activations } from './scope/activations';
import { LeaveQuestions } from './scope/leave-questions';
import { waitAtMost } from './wait-at-most';

export interface UserChangeOptions {
  /** Asks no `canLeave`, as when the session has expired. */
  readonly force?: boolean;
  /** How many milliseconds the writes that are under way have to end. Default: 2,000. */
  readonly waitForWrites?: number;
  /** The signal of the command or use case that calls this, so that it is not waited for. */
  readonly abortSignal?: AbortSignal;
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
  private readonly activations = inject(Activations);
  private readonly shared = inject(SharedScopes) as unknown as { [OPEN_SCOPES](): Scope[] };
  private readonly data = inject(UserData);
  private readonly writes = inject(WRITES);

  /**
   * Asks every page on show whether it may be left. If all agree, it stops them and gives the
   * writes a moment to end. Then it awaits `change`, clears `UserData`, and goes to `destination`,
   * where every scoped page is made anew. It gives `false`, and has done nothing, if a page
   * refuses. A function as `destination` does its own navigation.
   */
  async run(
    destination: string | UrlTree | (() => Promise<unknown>),
    change?: () => unknown,
    { force, waitForWrites = 2000, abortSignal }: UserChangeOptions = {},
  ): Promise<boolean> {
    const { open } = this.writes;
    const callers = callersOf(this.writes, abortSignal);
    const unfinished = (): unknown[] =>
      [...open].flatMap(([write, ended]) => (callers.includes(write) ? [] : [ended]));
    if (!force && !(await this.questions.askAll())) return false;

    this.writes.leaving++;
    try {
      // First, so that what a page saves as it stops goes out as its own user.
      for (const scope of this.scopes(this.activations.living()).reverse()) scope.stop('leave');
      if (unfinished().length) await waitAtMost(waitForWrites, unfinished);
      await this.changeWithoutWrites(callers, change);
      if (typeof destination === 'function') await destination();
      else await this.router.navigateByUrl(destination, { onSameUrlNavigation: 'reload' });
      return true;
    } finally {
      void this.tidyUp();
    }
  }

  private async changeWithoutWrites(
    callers: readonly Write[],
    change?: () => unknown,
  ): Promise<void> {
    const { writes } = this;
    abandonAll(writes, callers);
    // What `change` itself sends at once, such as the request to sign out, is part of it.
    const changed = change?.();
    writes.changing++;
    try {
      await changed;
      this.data.clear();
    } finally {
      writes.changing--;
    }
  }

  /** A shared scope may stay with the app's shell, and every page stays if `change` has thrown. */
  private async tidyUp(): Promise<void> {
    const { router } = this;
    // A guard may have begun a navigation of its own, which has yet to end the last user's scopes.
    while (untracked(router.currentNavigation)) {
      if (!(await firstValueFrom(router.events, { defaultValue: undefined }))) return;
    }
    if (--this.writes.leaving) return;
    const pages = this.activations.living();
    // The navigation has failed, as for a lazy page with no connection. The last user's data goes all the same.
    for (const page of pages) {
      if (page.isOutdated && !page.isCovered) for (const view of [...page.pages]) view.destroy();
    }
    const staying = pages.filter(({ isOutdated }) => !isOutdated);
    for (const scope of this.scopes(staying)) scope.start('return');
  }

  /** The shared scopes and those of the pages on show, outermost first. */
  private scopes(pages: readonly Activation[]): Scope[] {
    const shown = pages.filter(({ isCovered }) => !isCovered);
    return [...this.shared[OPEN_SCOPES](), ...shown.map(({ scope }) => scope)];
  }
}
