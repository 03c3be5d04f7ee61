import { code, commas, type Fragment } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { hasRows } from '../../../model/inputs';
import { requestFunction } from './requests';

/** The function that keeps a form in step with the entity, around what the user has typed. */
export function refreshFunction({ names, inputs }: Feature): Fragment {
  const { Stem, Entity, one, label } = names;
  const differs = inputs.some(({ field }) => field.list)
    ? 'JSON.stringify(control.value) !== JSON.stringify(newer.value)'
    : 'control.value !== newer.value';
  const setValue = 'control.setValue(newer.value);';
  const setRowsOrValue = code`
    if (newer instanceof FormArray) {
      form.setControl(name, newer);
    } else {
      ${setValue}
    }
  `;
  return code`
    /** Shows a newer ${label} in the controls that the user has not changed. */
    export function refresh${Stem}Form(form: FormGroup, ${one}: ${Entity}): void {
      for (const [name, newer] of Object.entries(create${Stem}Form(${one}).controls)) {
        const control = form.get(name);
        if (control?.pristine && ${differs}) {
          ${inputs.some(hasRows) ? setRowsOrValue : setValue}
        }
      }
    }
  `;
}

/** The function that turns a valid form into an edit of whichever version is the latest. */
export function editFunction(feature: Feature, isPrefilled: boolean): Fragment {
  const { Stem, Entity, one, label } = feature.names;
  const { name, takesEntity } = requestFunction(feature, 'onUpdate');
  const head = `export function to${Stem}Edit(form: ${Stem}Form): ${Stem}Update['edit']`;
  const entity = takesEntity && one;
  if (!isPrefilled) {
    return code`
      ${head} {
        const value = form.getRawValue();
        return (${entity && `${one}: ${Entity}`}) => ${name}(${commas('value', entity)});
      }
    `;
  }
  return code`
    /** Lays the dirty controls' values over a ${label}. Code that sets a control must mark it as dirty. */
    ${head} {
      const changed = Object.fromEntries(
        Object.entries(form.getRawValue()).filter(([name]) => form.get(name)?.dirty),
      );
      return (${one}) => ${name}(${commas(`{ ...create${Stem}Form(${one}).getRawValue(), ...changed }`, entity)});
    }
  `;
}
