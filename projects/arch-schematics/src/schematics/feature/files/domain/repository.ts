import { code, commas } from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import type { Feature } from '../../model/feature';
import { takesRecord } from '../../model/lock';
import type { Operation } from '../../model/operations';

interface Parameter {
  readonly name: string;
  readonly type: string;
}

export function repository(feature: Feature): string {
  const { names, operations } = feature;
  return code`
    /** Where ${names.labels} are kept. A call starts on subscribing, and stops on unsubscribing. */
    export abstract class ${names.Stem}Repository {
      ${operations.map((operation) => `abstract ${signature(feature, operation)};`)}
    }
  `;
}

/** A method's head, which the abstract repository and both implementations share. */
export function signature(feature: Feature, operation: Operation): string {
  const taken = parametersOf(feature, operation).map(({ name, type }) => `${name}: ${type}`);
  return `${operation.method}(${commas(taken)}): Observable<${resultType(feature, operation)}>`;
}

/** Whether it gives the list a page at a time, which a stream never does. */
export function givesPages({ paged }: Feature, operation: Operation): boolean {
  return paged && operation.kind === 'readList' && !polledBy(operation);
}

export function resultType(feature: Feature, operation: Operation): string {
  const { Entity } = feature.names;
  switch (operation.kind) {
    case 'readOne':
      return Entity;
    case 'readList':
      return givesPages(feature, operation) ? `Page<${Entity}>` : `${Entity}[]`;
    case 'create':
    case 'update':
      return operation.endpoint.reply === 'none' ? 'void' : Entity;
    case 'action':
      return 'void';
  }
}

export function parametersOf(feature: Feature, operation: Operation): Parameter[] {
  const { names, recordKey, parents, requestTypes } = feature;
  const record = { name: names.one, type: names.Entity };
  switch (operation.kind) {
    case 'readOne':
    case 'action':
      return [takesRecord(feature, operation) ? record : recordKey];
    case 'readList':
      if (givesPages(feature, operation)) {
        return [{ name: 'request', type: `PageRequest<${names.Query}>` }];
      }
      return parents.length > 0 ? [{ name: 'parent', type: `${names.Stem}Parent` }] : [];
    case 'create':
      return [
        { name: 'draft', type: draftType(feature) },
        ...(feature.idempotent ? [{ name: 'idempotencyKey', type: 'string' }] : []),
      ];
    case 'update':
      return [record, { name: 'changes', type: requestTypes.onUpdate }];
  }
}

/** What a new record is made from. */
export function draftType({ names, parents, requestTypes }: Feature): string {
  return requestTypes.onCreate + (parents.length > 0 ? ` & ${names.Stem}Parent` : '');
}
