import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  type CanDeactivateFn,
  type Event,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  ResolveStart,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import type { ScopeProviders } from 'arch-lib';
import { Activations } from './activations';
import { configOf } from './scope-config';

export const askBeforeLeaving: CanDeactivateFn<unknown> = (_page, route, _state, next) =>
  inject(LeaveQuestions).ask(route, next);

/** The questions of one navigation. */
interface Round {
  readonly providers: ScopeProviders;
  /** Whether all who were asked so far have agreed. */
  answer?: Promise<boolean>;
}

/** Asks the `canLeave` hooks of the pages that a navigation leaves, one page at a time. */
@Injectable({ providedIn: 'root' })
export class LeaveQuestions {
  private readonly activations = inject(Activations);
  private readonly rounds = new WeakMap<RouterStateSnapshot, Round>();
  /** The user's one wish to leave, which lasts through redirects. */
  private attempt = {};
  private isRunningGuard = false;

  constructor() {
    const events = inject(Router).events.subscribe((event) => this.follow(event));
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
  }

  ask(route: ActivatedRouteSnapshot, next: RouterStateSnapshot): boolean | Promise<boolean> {
    const activation = this.activations.at(route);
    if (!activation || activation.hasEnded || activation.isOutdated) return true;
    const { attempt } = this;
    const round = this.rounds.get(next) ?? { providers: providersFrom(next.root) };
    this.rounds.set(next, round);

    // A page that is kept goes on holding its shared scopes.
    const providers = activation.isKept ? undefined : round.providers;
    const askPage = (): Promise<boolean> => activation.scope.canLeave(providers, attempt);
    round.answer =
      round.answer?.then((agreed) => agreed && attempt === this.attempt && askPage()) ?? askPage();
    return round.answer;
  }

  /** Asks every page on show, innermost first, as if the app were being left. */
  async askAll(): Promise<boolean> {
    const [nowhere, attempt] = [[], {}];
    for (const { scope, isCovered } of this.activations.living().reverse()) {
      if (!isCovered && !(await scope.canLeave(nowhere, attempt))) return false;
    }
    return true;
  }

  private follow(event: Event): void {
    if (event instanceof ActivationStart || event instanceof ResolveStart) {
      this.isRunningGuard = true;
      queueMicrotask(() => (this.isRunningGuard = false));
    } else if (hasEnded(event) && !this.isRedirect(event)) {
      this.attempt = {};
    }
  }

  /** A guard or resolver redirects by its result, or by a navigation of its own. */
  private isRedirect(event: Event): boolean {
    if (!(event instanceof NavigationCancel)) return false;
    if (event.code === NavigationCancellationCode.Redirect) return true;
    return (
      event.code === NavigationCancellationCode.SupersededByNewNavigation && this.isRunningGuard
    );
  }
}

function hasEnded(event: Event): boolean {
  return (
    event instanceof NavigationEnd ||
    event instanceof NavigationCancel ||
    event instanceof NavigationError ||
    event instanceof NavigationSkipped
  );
}

function providersFrom({ routeConfig, children }: ActivatedRouteSnapshot): ScopeProviders {
  return [...(configOf(routeConfig)?.providers ?? []), ...children.flatMap(providersFrom)];
}
