import { type Api, keysOf } from './endpoints';
import { type Feature, resolveTarget } from './feature';
import { type Field, type Mode, shapeOf } from './fields';
import type { Target } from './relations';

/** How requests hold a ref that they do not hold as an id. */
export interface SentRef {
  readonly as: 'link' | 'object' | 'record';
  readonly target: Target;
  readonly idName: string;
  readonly api: Api;
}

/** An id that requests hold as `{ id }`, of something that has no feature. */
interface SentId {
  readonly as: 'id';
}

export function sentRef({ sendAs, target }: Field, feature: Feature): SentRef | SentId | undefined {
  if (!sendAs) return undefined;
  if (!target) return { as: 'id' };
  const { has, id, api } = resolveTarget(feature, target);
  const as = sendAs === 'record' && !has.get ? 'object' : sendAs;
  return { as, target, idName: id.name, api };
}

export function isDecimal({ format }: Field): boolean {
  return format === 'decimal';
}

/** Whether `''` stands for no value. A field that must have a value keeps it as text. */
export function hasBlank({ blank, list, optional, nullable, onCreate, onUpdate }: Field): boolean {
  const mayLack = [optional, nullable, onCreate === 'optional', onUpdate === 'optional'];
  return blank === true && !list && mayLack.includes(true);
}

/** The fields that a request's body holds, the parents among them. */
export function sentFields({ fields, id, parents, api }: Feature, mode: Mode): Field[] {
  return fields.filter((field) => {
    if (field === id && mode === 'onUpdate') return api.idInUpdateBody;
    if (field.isVersion) return mode === 'onUpdate';
    const parent = parents.find((each) => each === field);
    if (field.pathOnly && mode === 'onCreate') return false;
    return parent ? parent.inBody[mode] : field[mode] !== 'omitted';
  });
}

/** The inputs whose values go into the path of create, as the owner of a new pet may. */
export function createPathFields({ fields, id, api }: Feature): Field[] {
  const isNamed = ({ name }: Field): boolean => api.endpoints.create.path.includes(`{${name}}`);
  return fields.filter((field) => field !== id && field.onCreate === 'required' && isNamed(field));
}

/** What a loaded record holds that an update must not send back. */
export function unsentOnUpdate(feature: Feature): string[] {
  const sent = sentFields(feature, 'onUpdate').map(({ name }) => name);
  const held = feature.fields
    .filter(({ writeOnly }) => !writeOnly)
    .flatMap(({ name, readFrom }) => [name, ...keysOf(readFrom).slice(0, 1)]);
  return [...new Set(held)].filter((name) => !sent.includes(name));
}

/** The keys of the read-only values in a nested object that the form edits. */
export function readOnlyWithin(feature: Feature, field: Field): string[][] {
  const visit = (path: readonly Field[]): string[][] => {
    const last = path[path.length - 1];
    if (path.length > 1 && last.readOnly) return [path.slice(1).map(({ name }) => name)];
    const isEdited = feature.inputs.some((input) =>
      path.every((step, at) => input.path[at] === step),
    );
    const children = isEdited ? shapeOf(feature, last)?.fields : undefined;
    return children?.flatMap((child) => visit([...path, child])) ?? [];
  };
  return visit([field]);
}

/** What a PATCH holds even when it has not changed. No draft has the id, a parent or the version. */
export function alwaysPatched(feature: Feature): Field[] {
  return sentFields(feature, 'onUpdate').filter(
    ({ name, onUpdate }) => onUpdate === 'omitted' || feature.api.requiredInPatch.includes(name),
  );
}

export function patches({ api }: Feature): boolean {
  return api.endpoints.update.verb === 'PATCH';
}
