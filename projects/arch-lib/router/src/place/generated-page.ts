import { type ChildrenOutletContexts, PRIMARY_OUTLET, type Route } from '@angular/router';
import { pageIn } from '../scope/outlet-seam';

export interface GeneratedPage {
  readonly element: HTMLElement;
  readonly route: Route;
  /** Whether it makes a record under a parent. No menu can link to such a record's list. */
  readonly isNewChild: boolean;
  /** Whether its address ends with a record's id. */
  readonly isRecord: boolean;
  /** Whether it is in Ionic's stack, which keeps its pages and sees to their scrolling and focus. */
  readonly isStacked: boolean;
}

/** The innermost page of the primary outlets, if it has the class of a generated one. */
export function generatedPageIn(contexts: ChildrenOutletContexts): GeneratedPage | undefined {
  const context = contexts.getContext(PRIMARY_OUTLET);
  if (!context?.outlet?.isActivated) return undefined;
  const inner = generatedPageIn(context.children);
  const element = pageIn(context.outlet)?.location.nativeElement as HTMLElement | undefined;
  const snapshot = context.route?.snapshot;
  const route = snapshot?.routeConfig;
  if (inner || !route || !element) return inner;
  const content = Array.from(element.children).find(({ localName }) => localName === 'ion-content');
  if (!(content?.firstElementChild ?? element).classList.contains('arch-page')) return undefined;
  const isNested = snapshot.pathFromRoot.some(({ routeConfig }) =>
    routeConfig?.path?.includes(':'),
  );
  const isNewChild = isNested && route.path === 'new';
  const isRecord = /(^|\/):[^/]+$/.test(route.path ?? '');
  return { element, route, isNewChild, isRecord, isStacked: !!content };
}
