import { computed, inject, Injectable, type Signal, type Type, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, Router, type UrlTree } from '@angular/router';
import type { ArchFeature } from 'arch-lib';
import { KeptPages, STACK_SIZE } from './kept-pages';

/**
 * The `keepAlive` pages that are covered now.
 *
 * @example
 * inject(PageStack).find(ProductListViewModel)?.products.reload();
 */
@Injectable({ providedIn: 'root' })
export class PageStack {
  private readonly kept = inject(KeptPages);
  private readonly router = inject(Router);

  /** The pages' paths, oldest first. */
  readonly paths: Signal<readonly string[]> = computed(() =>
    this.kept.pages().map(({ snapshot }) => pathOf(snapshot)),
  );

  /** The ViewModel of the newest page that has one of this class. Of `url`, the path counts. */
  find<T>(type: Type<T>, url?: string | UrlTree): T | undefined {
    const path = url && this.router.serializeUrl(this.parse(url)).replace(/[?#].*/, '');
    for (const { activation, snapshot } of [...untracked(this.kept.pages)].reverse()) {
      const found = !path || path === pathOf(snapshot) ? activation.scope.find(type) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Disposes every covered page, and does not keep those on show when they are left. */
  clear(): void {
    untracked(() => this.kept.clear());
  }

  private parse(url: string | UrlTree): UrlTree {
    return typeof url === 'string' ? this.router.parseUrl(url) : url;
  }
}

/**
 * Sets how many covered pages are kept. Past it, the one covered longest ago is disposed.
 *
 * @example
 * provideArch(withPageStack({ size: 10 })); // the default is 5
 */
export function withPageStack({ size }: { readonly size: number }): ArchFeature {
  if (typeof ngDevMode !== 'undefined' && ngDevMode && !(Number.isInteger(size) && size >= 0)) {
    throw new Error(`arch-lib: withPageStack() needs a whole size from 0 up, but got ${size}.`);
  }
  return { providers: [{ provide: STACK_SIZE, useValue: size }] };
}

function pathOf({ pathFromRoot }: ActivatedRouteSnapshot): string {
  return `/${pathFromRoot.flatMap(({ url }) => url).join('/')}`;
}
