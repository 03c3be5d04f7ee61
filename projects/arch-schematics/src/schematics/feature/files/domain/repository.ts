import { code, commas } from '../../../../code';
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

/** The name and type of what a method takes first, which is also the input of its use case. */
export function inputOf(
  feature: Feature,
  method: Method,
): { name: string; type: string } | undefined {
  const { names, recordKey, paged, parents, requestTypes } = feature;
  const parent = parents.length > 0 ? { name: 'parent', type: `${names.Stem}Parent` } : undefined;
  switch (method) {
    case 'getList':
      return paged ? { name: 'request', type: `PageRequest<${names.Stem}Query>` } : parent;
    case 'watchList':
      return parent;
    case 'create':
      return { name: 'draft', type: requestTypes.onCreate + (parent ? ` & ${parent.type}` : '') };
    case 'update':
      return { name: names.one, type: names.Entity };
    default:
      return recordKey;
  }
}

function parameters(feature: Feature, method: Method): string {
  const input = inputOf(feature, method);
  return commas(
    input && `${input.name}: ${input.type}`,
    method === 'update' && `changes: ${feature.requestTypes.onUpdate}`,
  );
}
