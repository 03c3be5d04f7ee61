import {
  afterNextRender,
  DestroyRef,
  inject,
  Injectable,
  Injector,
  untracked,
} from '@angular/core';
import { OPEN_SCOPES } from 'arch-lib/private';
import { nodeOf } from '../lifecycle/lifecycle';
import { UserData } from '../setup/user-data';
import { createScope, type Scope } from './scope';
import { type Claim, type Hold, HOLD, holdsIn, type ScopeProviders } from './scope-providers';
import { dependenciesOf, type SharedScope, withDependencies } from './shared-scope-definition';

interface Holder {
  readonly name: string;
  /** The providers of where it was last asked to leave for. */
  next?: ScopeProviders;
}

interface OpenScope {
  readonly scope: Scope;
  readonly holders: Set<Holder>;
  /** Opened by hand, so closed by hand. */
  pinned?: boolean;
  /** It is from before a change of user, so it closes as soon as nothing holds it. */
  isOutdated?: boolean;
}

/**
 * Opens and closes shared scopes by hand.
 *
 * @example
 * signOut() { this.scopes.close(sessionScope); }
 */
@Injectable({ providedIn: 'root' })
export class SharedScopes {
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  /** In the order opened, so dependencies come first. */
  private readonly opened = new Map<SharedScope, OpenScope>();
  private readonly opening: SharedScope[] = [];
  private sweepPlanned = false;

  constructor() {
    inject(UserData).onClear(() => {
      for (const entry of this.opened.values())
        Object.assign(entry, { pinned: false, isOutdated: true });
      this.sweep();
    });
  }

  isOpen(scope: SharedScope): boolean {
    return this.opened.has(scope);
  }

  /** Opens a scope, if it is not open, until `close`. Gives its injector. */
  open(scope: SharedScope): Injector {
    const entry = this.ensureOpen(scope);
    entry.pinned = true;
    return entry.scope.injector;
  }

  /** Disposes a scope. It throws, and changes nothing, while a page or another scope holds it. */
  close(scope: SharedScope): void {
    // A dependent whose last page has just gone is no reason to refuse.
    this.sweep();
    const entry = this.opened.get(scope);
    if (!entry) return;
    if (entry.holders.size) {
      const holders = new Set([...entry.holders].map(({ name }) => `"${name}"`));
      throw new Error(
        `arch-lib: scope "${scope.name}" cannot be closed, because it is still held by ` +
          `${[...holders].join(', ')}. Leave or close those first.`,
      );
    }
    this.dispose(scope, entry);
    this.sweep();
  }

  /**
   * Keeps the shared scopes among these providers from closing until the returned function is
   * called, for a page that is on its way. It opens none. `name` is for errors.
   */
  reserve(providers: ScopeProviders, name: string): () => void {
    const open = [...heldBy(providers)].filter(
      (scope) => this.isOpen(scope) && !this.opened.get(scope)?.isOutdated,
    );
    const holds = open.map((scope) => this.hold(scope, name));
    return () => holds.forEach((hold) => hold.release());
  }

  /** @internal */
  [OPEN_SCOPES](): Scope[] {
    this.sweep();
    return [...this.opened.values()].map(({ scope }) => scope);
  }

  /** @internal */
  hold(scope: SharedScope, name: string): Hold {
    const entry = this.ensureOpen(scope);
    const holder: Holder = { name };
    entry.holders.add(holder);
    return {
      injector: entry.scope.over(Injector.NULL),
      lifecycle: nodeOf(entry.scope.injector),
      release: () => {
        entry.holders.delete(holder);
        this.planSweep();
      },
      canRelease: (next, attempt) => {
        holder.next = next;
        const isLast = [...entry.holders].every((each) => each.next === next);
        const stays = !isLast || entry.pinned || scope.keep || heldBy(next).has(scope);
        return stays || entry.scope.canLeave(next, attempt);
      },
    };
  }

  private ensureOpen(definition: SharedScope): OpenScope {
    // The next user's first page must not take it over from the last one's.
    if (this.opened.get(definition)?.isOutdated) this.sweep((entry) => entry.isOutdated);
    const existing = this.opened.get(definition);
    if (existing) return existing;
    if (this.opening.includes(definition)) {
      const cycle = [...this.opening.slice(this.opening.indexOf(definition)), definition];
      throw new Error(
        `arch-lib: scopes depend on each other: ${cycle.map(({ name }) => name).join(' -> ')}. ` +
          `Move what they share into a scope of its own.`,
      );
    }
    this.opening.push(definition);
    try {
      const holds = dependenciesOf(definition).map((dependency) => {
        const claim: Claim = {
          scope: dependency,
          take: (_root, holder) => this.hold(dependency, holder),
        };
        return Object.assign([], { [HOLD]: claim });
      });
      const scope = createScope({
        name: definition.name,
        providers: [holds, ...definition.providers],
        injector: this.injector,
        isPage: true,
      });
      const entry = { scope, holders: new Set<Holder>() };
      this.opened.set(definition, entry);
      return entry;
    } finally {
      this.opening.pop();
    }
  }

  /** The router destroys the old page before it makes the new one, which may need a render. */
  private planSweep(): void {
    if (this.sweepPlanned || this.destroyRef.destroyed) return;
    this.sweepPlanned = true;
    const sweep = (): void => {
      this.sweepPlanned = false;
      this.sweep();
    };
    untracked(() => afterNextRender(sweep, { injector: this.injector }));
  }

  private sweep(only: (entry: OpenScope) => unknown = () => true): void {
    for (const [definition, entry] of [...this.opened].reverse()) {
      const isKept = entry.pinned || (definition.keep && !entry.isOutdated);
      if (!entry.holders.size && !isKept && only(entry)) this.dispose(definition, entry);
    }
  }

  private dispose(definition: SharedScope, entry: OpenScope): void {
    if (this.opened.get(definition) !== entry) return;
    this.opened.delete(definition);
    entry.scope.dispose();
  }
}

function heldBy(providers: ScopeProviders): Set<SharedScope> {
  const scopes: SharedScope[] = [];
  holdsIn(providers, ({ scope }) => scopes.push(scope as SharedScope));
  return withDependencies(scopes);
}
