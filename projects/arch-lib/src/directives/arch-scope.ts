import {
  Directive,
  type EnvironmentProviders,
  inject,
  Injector,
  input,
  type OnChanges,
  type OnDestroy,
  type Provider,
  type SimpleChanges,
  TemplateRef,
  type Type,
  ViewContainerRef,
} from '@angular/core';
import type { LifecycleHooks } from '../lifecycle/hooks';
import { createScope, type Scope } from '../scope/scope';
import { provideScope } from '../scope/shared-scope';
import type { SharedScope } from '../scope/shared-scope-definition';
import { provideViewModel } from '../view-model/provide-view-model';
import { ViewModel } from '../view-model/view-model';

export type ArchScopeSource = Type<ViewModel> | ViewModel | SharedScope;

export interface ArchScopeContext<S> {
  /** The ViewModel or, for a shared scope, an injector that has its providers. */
  $implicit: S extends Type<infer V> ? V : S extends SharedScope ? Injector : S;
}

/**
 * Provides a ViewModel to a piece of template: a class, which it makes and disposes, or an instance,
 * which it only lends. Given a shared scope, it holds that.
 *
 * @example
 * <section *archScope="ReviewsViewModel; let vm">…</section>
 */
@Directive({ selector: '[archScope]' })
export class ArchScope<S extends ArchScopeSource> implements OnChanges, OnDestroy {
  readonly archScope = input.required<S>();
  /** More providers for the scope, such as the ViewModel's use cases. Read when it is made. */
  readonly archScopeProviders = input<readonly (Provider | EnvironmentProviders)[]>([]);
  /** Callbacks for the scope's lifecycle. Read when it is made. */
  readonly archScopeHooks = input<LifecycleHooks>();

  private readonly injector = inject(Injector);
  private readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private scope?: Scope;

  ngOnChanges(changes: SimpleChanges): void {
    if (!changes['archScope']) return;
    this.close();
    try {
      this.open(this.archScope());
    } catch (error) {
      this.close();
      throw error;
    }
  }

  ngOnDestroy(): void {
    this.scope?.dispose();
  }

  static ngTemplateContextGuard<S extends ArchScopeSource>(
    _directive: ArchScope<S>,
    _context: unknown,
  ): _context is ArchScopeContext<S> {
    return true;
  }

  private open(source: ArchScopeSource): void {
    const isClass = typeof source === 'function';
    const lent =
      source instanceof ViewModel || !(isClass || 'providers' in source) ? source : undefined;
    const provider = lent
      ? []
      : isClass
        ? provideViewModel(source)
        : provideScope(source as SharedScope);
    const { injector } = (this.scope = createScope({
      name: `archScope(${(lent?.constructor ?? (source as SharedScope)).name})`,
      providers: [provider, ...this.archScopeProviders()],
      injector: this.injector,
    }));
    const $implicit = lent ?? (isClass ? injector.get(source) : injector);
    const hooks = this.archScopeHooks();
    if (hooks) this.scope.lifecycle.observe(hooks, { injector });
    this.container.createEmbeddedView(
      this.template,
      { $implicit },
      { injector: this.scope.over(lent ? lending(lent) : Injector.NULL) },
    );
  }

  private close(): void {
    this.container.clear();
    this.scope?.dispose();
  }
}

/** Not a provider, because an injector would call the instance's `ngOnDestroy`. */
function lending(instance: object): Injector {
  const get = (token: unknown, notFound: unknown): unknown =>
    token === instance.constructor ? instance : notFound;
  return { get };
}
