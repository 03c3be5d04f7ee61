import type { ScopeProviders } from './scope-providers';

export interface SharedScopeOptions {
  /** For observers and errors. */
  readonly name: string;
  readonly providers: ScopeProviders;
  /** Scopes that open before this one and close after it. A function may name later ones. */
  readonly dependencies?: readonly SharedScope[] | (() => readonly SharedScope[]);
  /** Leaves the scope open after its last holder, until `SharedScopes.close`. */
  readonly keep?: boolean;
}

/** What `defineScope` gives. */
export interface SharedScope extends SharedScopeOptions {
  readonly keep: boolean;
}

export function dependenciesOf({ name, dependencies = [] }: SharedScope): readonly SharedScope[] {
  const scopes = typeof dependencies === 'function' ? dependencies() : dependencies;
  if (scopes.every(Boolean)) return scopes;
  throw new Error(
    `arch-lib: a dependency of scope "${name}" is undefined. Look for an import cycle between ` +
      `the files that define the scopes.`,
  );
}

export function withDependencies(roots: readonly SharedScope[]): Set<SharedScope> {
  const scopes = new Set(roots);
  for (const scope of scopes)
    for (const dependency of dependenciesOf(scope)) scopes.add(dependency);
  return scopes;
}
