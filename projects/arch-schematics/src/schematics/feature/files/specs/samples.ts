import { code, key, literal, paragraphs } from '../../../../code';
import { etagProperty } from '../../../../spec/lock';
import type { Feature } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { hasETags } from '../../model/lock';
import { sampleId, sampleOf, type Variant } from '../../model/samples';
import { draftType } from '../domain/repository';

export function samples(feature: Feature): string {
  const { names, fields, id, parents, has, requestTypes } = feature;
  const object = (name: string, type: string, held: readonly Field[], variant: Variant): string => {
    const valueOf = (field: Field): unknown =>
      field === id && variant !== 2 ? sampleId(id, variant) : sampleOf(feature, field, variant);
    return code`
      export const ${name}: ${type} = {
        ${held.map((field) => `${key(field.name)}: ${literal(valueOf(field))},`)}
        ${variant !== 2 && hasETags(feature) && `${etagProperty}: ${literal(sampleETag(variant))},`}
      };
    `;
  };
  const received = fields.filter(({ writeOnly }) => !writeOnly);
  const sent = (mode: Mode): Field[] => fields.filter((field) => field[mode] !== 'omitted');
  return paragraphs(
    object(names.first, names.Entity, received, 0),
    object(`second${names.Stem}`, names.Entity, received, 1),
    has.create &&
      object(
        requestSample(feature, 'onCreate'),
        draftType(feature),
        [...parents, ...sent('onCreate')],
        2,
      ),
    has.update &&
      (!has.create || requestTypes.onUpdate !== requestTypes.onCreate) &&
      object(requestSample(feature, 'onUpdate'), requestTypes.onUpdate, sent('onUpdate'), 2),
  );
}

export function sampleETag(variant: 0 | 1): string {
  return `"${'ab'[variant]}1"`;
}

/** `productDraft` or `productChanges`. */
export function requestSample({ requestTypes }: Feature, mode: Mode): string {
  return requestTypes[mode].replace(/^./, (letter) => letter.toLowerCase());
}
