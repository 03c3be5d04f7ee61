import type { Node } from './node';

/** The values that a schema lists itself, in `const` or `enum`. */
export function ownValues(node: Node): unknown[] | undefined {
  const schema = node.resolved();
  if (schema.at('const').exists) return [schema.at('const').value];
  const { value } = schema.at('enum');
  return Array.isArray(value) ? value : undefined;
}

/** Whether null is all that a schema allows. */
export function isNull(node: Node): boolean {
  const type = node.resolved().at('type').value;
  return type === 'null' || type === null || holdsOnly(node, null);
}

/** Whether `""` is all that a schema allows. */
export function isBlank(node: Node): boolean {
  return node.resolved().at('maxLength').value === 0 || holdsOnly(node, '');
}

/** Whether null satisfies all of these schemas, one of which says so. */
export function allowsNull(nodes: readonly Node[]): boolean {
  return verdictOfAll(nodes, new Set()) === true;
}

/** Nothing, where no schema says either way. */
function verdictOfAll(nodes: readonly Node[], seen: Set<unknown>): boolean | undefined {
  // Beside a `$ref`, a lone `nullable: true` is how 3.0 is made to say it.
  if (nodes.some((node) => isFlagged(node) && !node.at('type').exists)) return true;
  const verdicts = nodes.map((node) => verdictOf(node, seen));
  return verdicts.includes(false) ? false : verdicts.find(Boolean);
}

function verdictOf(node: Node, seen: Set<unknown>): boolean | undefined {
  if (seen.has(node.value)) return undefined;
  seen.add(node.value);
  const choices = [...node.at('oneOf').items(), ...node.at('anyOf').items()];
  if (isFlagged(node) || choices.some((each) => isNull(each) || verdictOf(each, seen))) return true;
  // YAML reads an unquoted null in a list of types as the value.
  const own = node.at('type').exists
    ? [node.at('type').value].flat().some((type) => type === 'null' || type === null)
    : ownValues(node)?.includes(null);
  const parts = [node.target() ?? [], node.at('allOf').items()].flat();
  const inner = verdictOfAll(parts, seen);
  return own === false || inner === false ? false : (own ?? inner);
}

function isFlagged(node: Node): boolean {
  return node.at('nullable').isTrue || node.at('x-nullable').isTrue;
}

function holdsOnly(node: Node, only: unknown): boolean {
  return ownValues(node)?.every((value) => value === only) ?? false;
}
