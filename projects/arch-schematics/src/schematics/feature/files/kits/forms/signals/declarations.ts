import { code, commas } from '../../../../../../code';
import type { Feature } from '../../../../model/feature';
import { hasRows, type Input } from '../../../../model/inputs';
import { startRows } from '../../../../model/rules';
import { blankValue, controlType, formParameters, startValue } from '../values';
import { disabledByMode } from '../disabled-by-mode';
import { rulesOf } from './rules';

export function declarations(feature: Feature): string {
  const { names, inputs } = feature;
  const Value = `${names.Stem}FormValue`;
  const rules = code`
    ${inputs.flatMap((input) => rulesOf(feature, input))}
    ${disabledByMode(feature, ({ control }) => `disabled(path.${control});`)}
  `;
  return code`
    export interface ${Value} {
      ${inputs.map(({ control, field }) => `${control}: ${controlType(field)};`)}
    }

    export function create${names.Stem}Form(${formParameters(feature)}): FieldTree<${Value}> {
      const model = signal<${Value}>({
        ${inputs.map((input) => `${input.control}: ${firstValue(input)},`)}
      });
      return form(${commas('model', rules && `(path) => {\n${rules}\n}`)});
    }
  `;
}

function firstValue(input: Input): string {
  if (!hasRows(input)) return startValue(input);
  return `[${commas(Array<string>(startRows(input)).fill(blankValue(input.field)))}]`;
}
