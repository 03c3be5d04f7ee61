import { code, literal } from '../../../../code';
import type { Feature } from '../../model/feature';
import { sampleRows } from '../../model/sample-data';

export function sampleDataName({ names }: Feature): string {
  return `${names.STEM}_SAMPLE_DATA`;
}

export function sampleData(feature: Feature): string {
  const { Entity, labels } = feature.names;
  return code`
    /** Made-up ${labels}, which the in-memory repository starts with. */
    export const ${sampleDataName(feature)}: readonly ${Entity}[] = [
      ${sampleRows(feature).map((row) => `${literal(row)},`)}
    ];
  `;
}
