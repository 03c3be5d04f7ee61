import { code, commas, type Fragment, inBackticks, key, literal, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { hasBlank, isDecimal, readOnlyWithin, sentRef } from '../../model/wire';

/** The file of a feature whose API has some field in another form than the app. */
export function mappingFile(feature: Feature): string | false {
  const { names } = feature;
  const entries = fieldEntries(feature);
  return (
    entries.length > 0 &&
    code`
      /** Where the API's ${names.labels} differ from the app's. */
      export const ${feature.names.mapping} = apiMapping<${names.Entity}>({
        ${identity(feature)},
        fields: {
          ${entries}
        },
      });
    `
  );
}

/** The mapping of any other feature, which is short enough to stand above its repository. */
export function plainMapping(feature: Feature): Fragment {
  return (
    fieldEntries(feature).length === 0 &&
    `const ${feature.names.mapping} = apiMapping<${feature.names.Entity}>({ ${identity(feature)} });`
  );
}

/** Whether a body has to go through the mapping. */
export function mapsRequests(feature: Feature): boolean {
  return feature.fields.some((field) => commas(sending(feature, field)) !== '');
}

function identity({ id, parents }: Feature): string {
  const parentNames = parents.length > 0 && `parents: ${literal(parents.map(({ name }) => name))}`;
  return commas(`id: ${quote(id.name)}`, parentNames);
}

function fieldEntries(feature: Feature): string[] {
  return feature.fields.flatMap((field) => {
    const settings = commas(reading(field), sending(feature, field));
    return settings ? `${key(field.name)}: { ${settings} },` : [];
  });
}

function reading(field: Field): Fragment {
  const { readFrom, readAs, itemType } = field;
  return [
    readFrom && `readFrom: ${literal(readFrom)}`,
    readAs && `readAs: ${quote(readAs)}`,
    readAs && itemType === 'number' && "type: 'number'",
    isDecimal(field) && "type: 'string'",
  ];
}

function sending(feature: Feature, field: Field): Fragment {
  const { timeZone, nullable, optional } = field;
  const blank = nullable && !optional ? "'null'" : 'true';
  const unsent = readOnlyWithin(feature, field).map((keys) => (keys.length > 1 ? keys : keys[0]));
  return [
    unsent.length > 0 && `unsent: ${literal(unsent)}`,
    hasBlank(field) && `blank: ${blank}`,
    timeZone && `timeZone: ${quote(timeZone)}`,
    sendFunction(feature, field),
  ];
}

function sendFunction(feature: Feature, field: Field): Fragment {
  const ref = sentRef(field, feature);
  switch (ref?.as) {
    case 'link': {
      const url = ref.api.baseUrl + ref.api.endpoints.get.path;
      const spelledOut = url.split('{id}').map(inBackticks).join('${encodeURIComponent(id)}');
      return `send: (id) => \`${spelledOut}\``;
    }
    case 'id':
      return 'send: (id) => ({ id })';
    case 'object':
      return `send: (id) => ({ ${ref.idName === 'id' ? 'id' : `${key(ref.idName)}: id`} })`;
    default:
      return false;
  }
}
