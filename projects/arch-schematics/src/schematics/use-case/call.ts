import type { Found } from '../../feature-parts/symbols';
import type { Method } from './method';

export interface Dependency extends Found {
  readonly member: string;
  readonly method: string | undefined;
}

export interface Call extends Method {
  readonly owner: Dependency;
}
