import { code, commas } from '../../../../../../code';
import type { Feature } from '../../../../model/feature';
import { hasRows, type Input } from '../../../../model/inputs';
import { startRows } from '../../../../model/rules';
import { blankValue, controlType, formParameters, itemType, startValue } from '../values';
import { disabledByMode } from '../disabled-by-mode';
import { controlValidators, rowValidators } from './validators';

export function declarations(feature: Feature): string {
  const { names, inputs } = feature;
  const group = code`
    new FormGroup({
      ${inputs.map((input) => `${input.control}: ${control(feature, input)},`)}
    })
  `;
  const disabling = disabledByMode(feature, (input) => `form.controls.${input.control}.disable();`);
  const withDisabling = code`
    const form = ${group};
    ${disabling}
    return form;
  `;
  return code`
    const fb = new FormBuilder().nonNullable;

    export type ${names.Stem}Form = FormGroup<{
      ${inputs.map((input) => `${input.control}: ${typeOfControl(input)};`)}
    }>;

    export type ${names.Stem}FormValue = ReturnType<${names.Stem}Form['getRawValue']>;

    export function create${names.Stem}Form(${formParameters(feature)}): ${names.Stem}Form {
      ${disabling ? withDisabling : `return ${group};`}
    }
  `;
}

function control(feature: Feature, input: Input): string {
  const validators = controlValidators(feature, input);
  if (!hasRows(input)) return newControl(controlType(input.field), startValue(input), validators);

  const { field } = input;
  const row = newControl(itemType(field), blankValue(field), rowValidators(field));
  const rows = startRows(input);
  const options = commas(
    rows > 0 && `rows: ${rows}`,
    validators.length > 0 && `validators: [${commas(validators)}]`,
  );
  return `rowArray(${commas(`() => ${row}`, options && `{ ${options} }`)})`;
}

function newControl(type: string, value: string, validators: readonly string[]): string {
  const typeArgument = type === 'string' || type === 'boolean' ? '' : `<${type}>`;
  const checks = validators.length > 1 ? `[${commas(validators)}]` : validators;
  return `fb.control${typeArgument}(${commas(value, checks)})`;
}

function typeOfControl(input: Input): string {
  const { field } = input;
  return hasRows(input) ? `RowArray<${itemType(field)}>` : `FormControl<${controlType(field)}>`;
}
