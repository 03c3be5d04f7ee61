import { wordsOf } from '../../naming';
import type { EndpointSpec } from '../../spec/endpoint-schema';
import type { Operation } from '../description/operation';
import type { Parameter } from '../description/parameters';
import { findPaging, isPagingParameter } from '../list/paging';

type Query = NonNullable<EndpointSpec['query']>;
type Scalar = string | number | boolean;

/** The query parameters to send with every call. A search such as `/pets/findByStatus` gets its defaults. */
export function fixedQuery(operation: Operation, isSearch: boolean): Query | undefined {
  const fixed = wanted(operation, isSearch).flatMap((parameter) => {
    const value = valueFor(parameter);
    return value === undefined ? [] : [[parameter.name, value] as const];
  });
  return fixed.length ? Object.fromEntries(fixed) : undefined;
}

/** The query parameters that a call needs and that the description has no value for. */
export function unmetParameters(operation: Operation, isSearch = false): Parameter[] {
  return wanted(operation, isSearch).filter((parameter) => valueFor(parameter) === undefined);
}

function wanted(operation: Operation, isSearch: boolean): Parameter[] {
  const isList = operation.verb === 'GET' && !operation.idParameter;
  const paging = isList ? findPaging(operation) : undefined;
  return operation
    .parameters('query')
    .filter(({ name }) => name !== paging?.param && name !== paging?.sizeParam)
    .filter((parameter) => parameter.required || (isSearch && !isPagingParameter(parameter)));
}

function valueFor(parameter: Parameter): Query[string] | undefined {
  const { name, required, schema, separator } = parameter;
  // The example of an id is some record of the author's, and none of the user's.
  const isId = wordsOf(name).at(-1) === 'id' || schema.keyword('format') === 'uuid';
  const example = isId ? undefined : parameter.example;
  const guesses = required ? [example, schema.item.values?.[0]] : [];
  const value = [parameter.default, ...guesses].find(
    (guess): guess is Scalar | Scalar[] =>
      isScalar(guess) || (Array.isArray(guess) && guess.length > 0 && guess.every(isScalar)),
  );
  return Array.isArray(value) && separator ? value.join(separator) : value;
}

function isScalar(value: unknown): value is Scalar {
  return ['string', 'number', 'boolean'].includes(typeof value);
}
