import { code, commas, literal, paragraphs } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import { type Field, mayBeMissing } from '../../../model/fields';
import { controlKind, hasRows, type Input } from '../../../model/inputs';
import { editFunction, refreshFunction } from './edits';
import { requestFunction, timeConversions } from './requests';
import {
  controlValidators,
  isPrefilled,
  originalValue,
  requiredWhen,
  rowValidators,
} from './rules';

/** The form's controls, and how their values become a request. */
export function formFile(feature: Feature): string {
  const { names, inputs, modes, requestTypes } = feature;
  const group = code`
    fb.group({
      ${inputs.map((input) => `${input.control}: ${control(feature, input)},`)}
    })
  `;
  const disabling = disabledByMode(feature);
  const oneType = requestTypes.onCreate === requestTypes.onUpdate;

  return paragraphs(
    'const fb = new FormBuilder().nonNullable;',
    code`
      export type ${names.Stem}Form = FormGroup<{
        ${inputs.map((input) => `${input.control}: ${controlType(input)};`)}
      }>;

      type ${names.Stem}FormValue = ReturnType<${names.Stem}Form['getRawValue']>;
    `,
    code`
      export function create${names.Stem}Form(${formTakesEntity(feature) && `${names.one}?: ${names.Entity}`}): ${names.Stem}Form {
        ${disabling ? `const form = ${group};\n${disabling}\nreturn form;` : `return ${group};`}
      }
    `,
    inputs.filter(hasRows).map(rowFactory),
    formTakesEntity(feature) && refreshFunction(feature),
    (oneType ? modes.slice(-1) : modes).map((mode) => requestFunction(feature, mode).source),
    modes.includes('onUpdate') && editFunction(feature, formTakesEntity(feature)),
    timeConversions(feature),
  );
}

export function formTakesEntity(feature: Feature): boolean {
  const depends = (input: Input): boolean =>
    isPrefilled(feature, input) || typeof requiredWhen(feature, input) === 'string';
  return feature.inputs.some(depends) || disabledByMode(feature) !== '';
}

/** `Tags`, for names such as `createTagsRow`. */
export function capitalized({ control }: Input): string {
  return control.charAt(0).toUpperCase() + control.slice(1);
}

function control(feature: Feature, input: Input): string {
  const { field, path } = input;
  const validators = asList(controlValidators(feature, input));
  const original = isPrefilled(feature, input) && originalValue(feature, path);

  if (hasRows(input)) {
    const row = `create${capitalized(input)}Row`;
    const needed = input.onCreate === 'required' ? Math.min(field.minItems, 50) : 0;
    const blank = `[${commas(Array<string>(needed).fill(`${row}()`))}]`;
    const rows = original ? `${original}?.map((entry) => ${row}(entry)) ?? ${blank}` : blank;
    const type = !original && !needed ? `<${rowType(field)}>` : '';
    return `fb.array${type}(${commas(rows, validators)})`;
  }
  const type = field.list ? `${field.itemType}[]` : valueType(field);
  const inferred =
    type === 'string' ||
    type === 'boolean' ||
    (original && !field.list && field.default === undefined);
  const start = field.list
    ? `${original ? `${original} ?? ` : ''}[]`
    : startValue(feature, input, original);
  return `fb.control${inferred ? '' : `<${type}>`}(${commas(start, validators)})`;
}

function startValue(feature: Feature, { field, path }: Input, original: string | false): string {
  if (field.type === 'datetime') return original ? `toLocalTime(${original})` : "''";
  const blank = blankValue(field);
  const preset = field.default === undefined ? blank : literal(field.default);
  if (!original) return preset;
  // A default is for a new entity, and must not fill in what an existing one has left empty.
  return preset !== blank && mayBeMissing(field)
    ? `${feature.names.one} ? (${originalValue(feature, path, true)} ?? ${blank}) : ${preset}`
    : `${original} ?? ${preset}`;
}

function rowFactory(input: Input): string {
  const { field } = input;
  const type = controlKind(field) === 'number' && ': number | null';
  const value = field.type === 'datetime' ? 'toLocalTime(value)' : 'value';
  return code`
    export function create${capitalized(input)}Row(value${type} = ${blankValue(field)}): ${rowType(field)} {
      return fb.control(${commas(value, asList(rowValidators(field)))});
    }
  `;
}

/** A disabled control is not validated, which is right for one that the page does not show. */
function disabledByMode({ names, inputs, modes }: Feature): string {
  if (modes.length < 2) return '';
  const [editing, creating] = (['onUpdate', 'onCreate'] as const).map(
    (mode) =>
      code`${inputs.map((input) => input[mode] === 'omitted' && `form.controls.${input.control}.disable();`)}`,
  );
  if (!editing) return creating && `if (!${names.one}) {\n${creating}\n}`;
  return `if (${names.one}) {\n${editing}\n}${creating && ` else {\n${creating}\n}`}`;
}

function controlType(input: Input): string {
  const { field } = input;
  if (hasRows(input)) return `FormArray<${rowType(field)}>`;
  return `FormControl<${field.list ? `${field.itemType}[]` : valueType(field)}>`;
}

function rowType(field: Field): string {
  return `FormControl<${valueType(field)}>`;
}

function valueType(field: Field): string {
  return blankValue(field) === 'null' ? `${field.itemType} | null` : field.itemType;
}

function blankValue(field: Field): string {
  const kind = controlKind(field);
  return kind === 'text' ? "''" : kind === 'checkbox' ? 'false' : 'null';
}

function asList(validators: readonly string[]): string {
  return validators.length > 1 ? `[${validators.join(', ')}]` : validators.join();
}
