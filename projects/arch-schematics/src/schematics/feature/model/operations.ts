import type { FeatureSpec } from '../../../spec/feature-spec';
import {
  methods,
  type OperationKind,
  operationKind,
  useCaseName,
} from '../../../spec/operation-kinds';
import type { Names } from '../spec/names';
import type { Api, Endpoint } from './endpoints';

/** Something that a feature can do: a repository method, and the use case that calls it. */
export type Operation<Kind extends OperationKind['kind'] = OperationKind['kind']> =
  OperationKind & {
    readonly kind: Kind;
    readonly method: string;
    readonly useCase: string;
    readonly endpoint: Endpoint;
  };

export function resolveOperations(spec: FeatureSpec, { Stem }: Names, api: Api): Operation[] {
  return methods
    .filter((method) => spec.methods?.includes(method) ?? operationKind(method).isUsual)
    .map((method) => ({
      ...operationKind(method),
      method,
      useCase: useCaseName(method, Stem),
      endpoint: api.endpoints[method],
    }));
}

export function operationsOf<Kind extends Operation['kind']>(
  { operations }: { readonly operations: readonly Operation[] },
  ...kinds: Kind[]
): Operation<Kind>[] {
  return operations.filter((each): each is Operation<Kind> => kinds.includes(each.kind as Kind));
}

/** Whether it is for one record that exists. */
export function isOnRecord({ kind }: Operation): boolean {
  return kind === 'readOne' || kind === 'update' || kind === 'action';
}
