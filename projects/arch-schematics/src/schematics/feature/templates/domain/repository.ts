import { code } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import type { Feature } from '../../model/feature';

export function repository(feature: Feature): string {
  const { names, has } = feature;
  return code`
    /** Where ${names.labels} are kept. A call starts on subscribing, and stops on unsubscribing. */
    export abstract class ${names.Stem}Repository {
      ${methods.map((method) => has[method] && `abstract ${signature(feature, method)};`)}
    }
  `;
}

/** A method's head, which the abstract repository and both implementations share. */
export function signature(feature: Feature, method: Method): string {
  return `${method}(${parameters(feature, method)}): Observable<${resultType(feature, method)}>`;
}

export function resultType({ names: { Entity }, paged, api }: Feature, method: Method): string {
  switch (method) {
    case 'getList':
      return paged ? `Page<${Entity}>` : `${Entity}[]`;
    case 'watchList':
      return `${Entity}[]`;
    case 'create':
    case 'update':
      return api.endpoints[method].reply === 'none' ? 'void' : Entity;
    case 'delete':
      return 'void';
    default:
      return Entity;
  }
}

function parameters({ names, id, paged, requestTypes }: Feature, method: Method): string {
  switch (method) {
    case 'getList':
      return paged ? 'request: PageRequest' : '';
    case 'watchList':
      return '';
    case 'create':
      return `draft: ${requestTypes.onCreate}`;
    case 'update':
      return `${names.one}: ${names.Entity}, changes: ${requestTypes.onUpdate}`;
    default:
      return `id: ${id.itemType}`;
  }
}
