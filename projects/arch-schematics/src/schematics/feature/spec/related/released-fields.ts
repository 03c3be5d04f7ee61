import ts from 'typescript';
import type { FieldSpec } from '../../../../spec/field-schema';
import { nameOf } from '../../../../workspace/syntax/declarations';

const scalars = ['string', 'number', 'boolean'] as const;

/** An entity's fields, well enough to find its id and its name. Any but a scalar counts as JSON. */
export function releasedFields(entity: ts.InterfaceDeclaration): FieldSpec[] {
  return entity.members.filter(ts.isPropertySignature).flatMap((property): FieldSpec[] => {
    const name = nameOf(property);
    if (name === undefined || !property.type) return [];
    const { type: written } = property;
    const branches = (ts.isUnionTypeNode(written) ? [...written.types] : [written]).map((each) =>
      each.getText(),
    );
    const held = branches.filter((text) => text !== 'null' && text !== 'undefined').join('|');
    const scalar = scalars.find((each) => each === held);
    return [
      {
        name,
        type: scalar === 'string' ? textType(property) : (scalar ?? 'json'),
        optional: property.questionToken !== undefined || branches.includes('undefined'),
        nullable: branches.includes('null'),
      },
    ];
  });
}

/** Only their comments tell dates from other strings. */
function textType(property: ts.PropertySignature): FieldSpec['type'] {
  const text = property.getFullText();
  if (text.includes('As YYYY-MM-DD')) return 'date';
  return text.includes('As an ISO 8601 timestamp') ? 'datetime' : 'string';
}
