import { SchematicsException } from '@angular-devkit/schematics';
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { isNode, parseDocument } from 'yaml';
import { formatPath, validate } from '../options';
import type { Limits } from '../documents/limits';
import { type Document, positionIn, readBytes, readDocument } from '../documents/read-document';
import { type FeatureSpec, featureSpecSchema } from './feature-spec';

type Path = readonly PropertyKey[];

export const specLimits: Limits = { bytes: 2 ** 20, depth: 20, values: 100_000 };

export function readSpecFile(path: string): FeatureSpec {
  return readSpec(readBytes(path, path, specLimits), path);
}

/** Reads and validates a feature spec. An error names `name`, the line and the key. */
export function readSpec(bytes: Uint8Array, name: string): FeatureSpec {
  const document = readDocument(bytes, name, specLimits);
  const { value, text } = document;
  if (typeof value === 'object' && value && ('openapi' in value || 'swagger' in value)) {
    throw new SchematicsException(
      `${name}: This is an OpenAPI description. Pass it with --openapi.`,
    );
  }
  const tree = document.syntax === 'json' ? parseTree(text) : undefined;
  const repeated = tree && repeatedKey(tree);
  if (repeated) {
    const place = positionIn(text, name, repeated.offset);
    throw new SchematicsException(
      `${place}: The key ${JSON.stringify(repeated.value)} is given twice.`,
    );
  }
  const offsetOf = locator(document, tree);
  const placeOf = (path: Path): string =>
    positionIn(text, name, offsetOf(path)) + (path.length ? ` (${formatPath(path)})` : '');
  // The keys of another version may mean anything, so nothing else is worth reporting.
  validate(featureSpecSchema.shape.version, Reflect.get(Object(value) as object, 'version'), () =>
    placeOf(['version']),
  );
  return validate(featureSpecSchema, value, placeOf);
}

/** Finds where a value starts in the text, or where its nearest owner does if it is absent. */
function locator({ text }: Document, tree: Node | undefined): (path: Path) => number {
  let yaml: ReturnType<typeof parseDocument> | undefined;
  const exact = (path: Path): number | undefined => {
    if (tree) return findNodeAtLocation(tree, path as (string | number)[])?.offset;
    const node: unknown = (yaml ??= parseDocument(text, { uniqueKeys: false })).getIn(path, true);
    return isNode(node) ? node.range?.[0] : undefined;
  };
  const nearest = (path: Path): number =>
    exact(path) ?? (path.length ? nearest(path.slice(0, -1)) : 0);
  return nearest;
}

/** JSON lets a later key silently replace an earlier one, which in a spec is always a slip. */
function repeatedKey({ type, children = [] }: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === 'object' ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) return key;
    seen.add(key?.value);
    const nested = repeatedKey(child);
    if (nested) return nested;
  }
  return undefined;
}
