import { camel, NamePool } from '../../../naming';
import type { ControlKind } from '../../../spec/field-kind';
import type { Presence } from '../../../spec/field-schema';
import { kindOf } from '../../../spec/field-types';
import { type Entity, type Field, type Mode, type Shape, shapeOf } from './fields';

/** One control of the form. The fields of a required nested object each get their own. */
export interface Input {
  readonly field: Field;
  /** The fields from the entity down to this one. */
  readonly path: readonly Field[];
  readonly control: string;
  readonly label: string;
  readonly onCreate: Presence;
  readonly onUpdate: Presence;
}

const maxNesting = 3;

export function listInputs(entity: Entity, modes: readonly Mode[]): Input[] {
  // Angular keeps controls in a plain object, whose own members are therefore taken.
  const controls = new NamePool([], (name) => name in Object.prototype);

  const visit = (path: readonly Field[], within: readonly Shape[]): Input[] => {
    const field = path[path.length - 1];
    const presence = (mode: Mode): Presence =>
      modes.includes(mode) && path.every((step) => step[mode] !== 'omitted')
        ? field[mode]
        : 'omitted';
    const sent = modes.map(presence).filter((kind) => kind !== 'omitted');
    if (sent.length === 0 || field.hidden) return [];

    if (field.shapeType) {
      const shape = shapeOf(entity, field);
      const editable = shape && !within.includes(shape) && within.length < maxNesting;
      return editable && sent.every((kind) => kind === 'required')
        ? shape.fields.flatMap((child) => visit([...path, child], [...within, shape]))
        : [];
    }
    const wanted = camel(path.map(({ name }) => name).join(' '));
    const control = controls.claim(/^[a-z]/.test(wanted) ? wanted : `field${wanted}`, 'Field');
    const label = labelOf(path);
    return [
      {
        field,
        path,
        control,
        label,
        onCreate: presence('onCreate'),
        onUpdate: presence('onUpdate'),
      },
    ];
  };
  return entity.fields.flatMap((field) => visit([field], []));
}

/** `Address street`, for the street of an address. */
export function labelOf(path: readonly Field[]): string {
  const lowered = (label: string): string =>
    label.replace(/^\p{Lu}(?!\p{Lu})/u, (c) => c.toLowerCase());
  return path.map(({ label }, depth) => (depth ? lowered(label) : label)).join(' ');
}

/** The kind of control that edits a field, or one item of it. */
export function controlKind(field: Field): ControlKind {
  return kindOf(field).control(field);
}

/** Whether the input is a list with a row for each item, and not one control that takes several. */
export function hasRows({ field }: Input): boolean {
  return Boolean(field.list) && !['choices', 'picker'].includes(controlKind(field));
}
