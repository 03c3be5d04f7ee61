import type { Fragment } from './code';

/** The property that makes a component OnPush. Angular 22 needs none, and its CLI writes none. */
export function onPush({ angular }: { readonly angular: number }): Fragment {
  return angular < 22 && 'changeDetection: ChangeDetectionStrategy.OnPush,';
}
