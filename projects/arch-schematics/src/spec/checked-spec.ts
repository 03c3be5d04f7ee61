import type { Endpoints } from './endpoint-schema';
import type { FieldSpec } from './field-schema';

/** A spec whose parts are each valid by themselves. */
export interface Checked {
  readonly fields?: readonly FieldSpec[];
  readonly shapes?: Readonly<Record<string, readonly FieldSpec[]>>;
  readonly endpoints?: Endpoints;
  readonly methods?: readonly string[];
  readonly columns?: readonly string[];
  readonly paginate?: boolean;
  readonly numberedPages?: boolean;
  readonly route?: string;
  readonly idName?: string;
  readonly lock?: string;
  readonly idempotencyKey?: boolean;
}
