import { key, literal } from '../../../code';
import { kindOf } from '../../../spec/field-types';
import type { ShapeType } from '../../../spec/shape-type';
import type { Entity, Field } from './fields';

/** The code of a blank value for a field that must have one. */
export function emptyValue(entity: Entity, field: Field): string {
  if (field.list) return '[]';
  if (field.shapeType) return emptyJson(entity, field.shapeType);
  if (field.default !== undefined) return literal(field.default);
  if (field.values) return literal(field.values[0]);
  return kindOf(field).blank ?? emptyPrimitive(field.itemType);
}

function emptyJson(entity: Entity, type: ShapeType): string {
  if (type.kind === 'union') return emptyJson(entity, type.of[0]);
  if (type.kind === 'tuple')
    return `[${type.of.map((each) => emptyJson(entity, each)).join(', ')}]`;
  if (type.kind !== 'name') return type.kind === 'list' ? '[]' : '{}';
  const entries = entity.shapes
    .get(type.name)
    ?.fields.filter(({ optional }) => !optional)
    .map((field) => `${key(field.name)}: ${field.nullable ? 'null' : emptyValue(entity, field)}`);
  return entries ? `{ ${entries.join(', ')} }` : emptyPrimitive(type.name);
}

function emptyPrimitive(type: string): string {
  const blanks: Record<string, string> = { string: "''", number: '0', boolean: 'false' };
  return blanks[type] ?? 'null';
}
