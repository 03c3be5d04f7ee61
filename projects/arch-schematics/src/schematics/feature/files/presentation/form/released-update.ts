// How a form saves through the update use case of 0.2.0, which lays a function over the latest record.
import { code, commas, type Fragment } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { showsEntity } from './form-file';
import { requestFunction } from './requests';

export function releasedFollowing(feature: Feature): Fragment {
  const { Stem, one } = feature.names;
  return (
    showsEntity(feature) &&
    code`
      follow: () => {
        const ${one} = this.${one}.value();
        return ${one} && to${Stem}FormValue(${one});
      },
    `
  );
}

/** `create` is the expression that saves a new record, if the form can. */
export function releasedSend(feature: Feature, create: string | false): string {
  const { names, recordKey, idempotent } = feature;
  const { name, takesEntity } = requestFunction(feature, 'onUpdate');
  const prefilled = showsEntity(feature);
  const values = prefilled ? `{ ...to${names.Stem}FormValue(latest), ...changed }` : 'value';
  const update = code`
    this.update.run({
      ${recordKey.name}: this.${recordKey.name}(),
      edit: (${(prefilled || takesEntity) && 'latest'}) => ${name}(${commas(values, takesEntity && 'latest')}),
    })
  `;
  if (!create) return `(${prefilled ? '_, changed' : 'value'}) => ${update}`;
  const parameters = commas('value', (prefilled || idempotent) && 'changed', idempotent && 'save');
  return `(${parameters}) => this.editing ? ${update} : ${create}`;
}
