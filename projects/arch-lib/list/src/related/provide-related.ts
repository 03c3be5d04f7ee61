import { InjectionToken, type Provider, type Type } from '@angular/core';

type LoadComponent = () => Promise<Type<unknown> | { readonly default: Type<unknown> }>;

export interface RelatedSection {
  readonly to: string;
  readonly load: LoadComponent;
}

export const RELATED = /* @__PURE__ */ new InjectionToken<readonly RelatedSection[]>('Related');

/**
 * Adds a component to each `<arch-related>` of another feature, which need not know of it. The
 * component must have an input `key`.
 *
 * @example
 * provideRelated('project', () => import('./tickets-by-project').then((m) => m.TicketsByProject));
 */
export function provideRelated(to: string, load: LoadComponent): Provider {
  return { provide: RELATED, multi: true, useValue: { to, load } satisfies RelatedSection };
}
