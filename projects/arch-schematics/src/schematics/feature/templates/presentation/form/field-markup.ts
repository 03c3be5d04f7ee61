import { code, type Fragment, templateQuote, templateText } from '../../../../../code';
import type { Feature } from '../../../model/feature';
import type { Field } from '../../../model/fields';
import { controlKind, hasRows, type Input } from '../../../model/inputs';
import { capitalized } from './controls';
import { requiredWhen } from './rules';

/** The page's member that lists an enum's values. */
export function optionsName({ control }: Input): string {
  return `${control}Options`;
}

/** An input with its label and the line for its error. */
export function fieldMarkup(feature: Feature, input: Input): string {
  const { field, control, domId } = input;
  const required = requiredWhen(feature, input);
  const error = `${control}Error`;
  const kind = controlKind(field);
  const hint = required === false && '<span class="hint">Optional</span>';
  const declaration = `@let ${error} = errorOf(form.controls.${control});`;
  const message = `<p id="${domId}-error" class="error">{{ ${error} }}</p>`;

  if (field.list) {
    return code`
      ${declaration}
      <fieldset class="field" tabindex="-1" aria-describedby="${domId}-error" [class.invalid]="${error}">
        <legend>${templateText(input.label)}</legend>
        ${hasRows(input) ? rows(input) : choices(input)}
        ${message}
      </fieldset>
    `;
  }
  const label = `<label for="${domId}">${templateText(input.label)}</label>`;
  const attributes = code`
    id="${domId}"
    formControlName="${control}"
    ${required === true && 'aria-required="true"'}
    aria-describedby="${domId}-error"
    [attr.aria-invalid]="!!${error}"
  `;
  const element = kind === 'select' ? select(input, attributes) : entry(field, attributes);
  return code`
    ${declaration}
    <div class="field">
      ${kind === 'checkbox' ? [element, label] : [label, hint, element]}
      ${message}
    </div>
  `;
}

function entry(field: Field, attributes: string): string {
  if (field.type === 'text') return `<textarea ${attributes} rows="4"></textarea>`;
  // The limits keep the year to the four digits that ISO 8601 allows.
  const types: Partial<Record<Field['type'], string>> = {
    number: 'type="number" step="any"',
    integer: 'type="number"',
    boolean: 'type="checkbox"',
    date: 'type="date" max="9999-12-31"',
    datetime: 'type="datetime-local" max="9999-12-31T23:59"',
  };
  const formats = {
    email: 'type="email"',
    url: 'type="url"',
    password: 'type="password" autocomplete="new-password"',
    uuid: 'type="text"',
    decimal: 'type="text" inputmode="decimal"',
  };
  return `<input ${types[field.type] ?? (field.format ? formats[field.format] : 'type="text"')} ${attributes} />`;
}

function select(input: Input, attributes: string): string {
  const yesOrNo = [
    '<option [ngValue]="true">Yes</option>',
    '<option [ngValue]="false">No</option>',
  ];
  const values = code`
    @for (option of ${optionsName(input)}; track option) {
      <option [ngValue]="option">{{ option }}</option>
    }
  `;
  return code`
    <select ${attributes}>
      <option [ngValue]="null">—</option>
      ${input.field.type === 'boolean' ? yesOrNo : values}
    </select>
  `;
}

function choices(input: Input): Fragment {
  const control = `form.controls.${input.control}`;
  return code`
    @for (option of ${optionsName(input)}; track option) {
      <label class="row">
        <input
          type="checkbox"
          id="${input.domId}-{{ $index }}"
          [checked]="${control}.value.includes(option)"
          (change)="vm.toggle(${control}, option)"
        />
        {{ option }}
      </label>
    }
  `;
}

function rows(input: Input): Fragment {
  const { field, domId, label } = input;
  const list = `form.controls.${input.control}`;
  const add = `add${capitalized(input)}Button`;
  const attributes = code`
    id="${domId}-{{ $index }}"
    [formControl]="row"
    [attr.aria-label]="${templateQuote(`${label} `)} + ($index + 1)"
    [attr.aria-describedby]="'${domId}-' + $index + '-error'"
    [attr.aria-invalid]="!!errorOf(row)"
  `;
  return code`
    @for (row of ${list}.controls; track row) {
      <div class="row">
        ${entry(field, attributes)}
        <button
          type="button"
          [attr.aria-label]="${templateQuote(`Remove ${label} `)} + ($index + 1)"
          (click)="vm.removeRow(${list}, $index); ${add}.focus()"
        >
          Remove
        </button>
      </div>
      <p id="${domId}-{{ $index }}-error" class="error">{{ errorOf(row) }}</p>
    }
    <button #${add} type="button" (click)="vm.addTo${capitalized(input)}()">Add to ${templateText(label)}</button>
  `;
}
