import { code, member } from '../../../../code';
import { isAmount, titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import { type Field, mayBeMissing } from '../../model/fields';
import { lookupOf } from '../entry/lookup';
import { labelsOf } from './labels';

/** The template expression that reads the value at `path` of the entity. */
export function valueAt({ names }: Feature, path: readonly Field[]): string {
  return path.reduce(
    (owner, { name }, depth) =>
      member(owner, name, { optional: path.slice(0, depth).some(mayBeMissing), inTemplate: true }),
    names.one,
  );
}

/** The markup that shows the value at `path`, or a dash where there is none. */
export function shownValue(feature: Feature, path: readonly Field[]): string {
  const field = path[path.length - 1];
  const value = valueAt(feature, path);
  if (field.type === 'ref') return `<arch-ref [lookup]="${lookupOf(field)}" [key]="${value}" />`;
  if (!field.list) return shown(feature, field, value, path.some(mayBeMissing));
  return code`
    @for (entry of ${value}; track $index) {
      <div>${shown(feature, field, 'entry', false)}</div>
    } @empty {
      —
    }
  `;
}

/** The entity's title, or its id where the title may be blank. */
export function shownTitle(feature: Feature): string {
  const title = titleField(feature);
  const fallback = mayBeMissing(title) ? ` || ${valueAt(feature, [feature.id])}` : '';
  return `{{ ${valueAt(feature, [title])}${fallback} }}`;
}

function shown(feature: Feature, field: Field, value: string, mayLack: boolean): string {
  if (field.type === 'boolean') {
    const otherwise = mayLack ? `${value} === false ? 'No' : '—'` : "'No'";
    return `{{ ${value} ? 'Yes' : ${otherwise} }}`;
  }
  const pipe = field === feature.id ? undefined : pipeOf(field);
  const text = pipe ? `${value} | ${pipe}` : value;
  // Zero is a value, and emptied text is none.
  const orDash = !pipe && field.itemType === 'number' ? "?? '—'" : "|| '—'";
  const operand = pipe ? `(${text})` : text;
  const interpolation = mayLack ? `{{ ${operand} ${orDash} }}` : `{{ ${text} }}`;
  return field.type === 'json' ? `<code>${interpolation}</code>` : interpolation;
}

function pipeOf(field: Field): string | undefined {
  const pipes: Partial<Record<Field['type'], string>> = {
    date: 'date',
    datetime: "date: 'medium'",
    enum: `archLabel: ${labelsOf(field)}`,
    json: 'json',
    // By default the pipe would round to three places.
    number: "number: '1.0-10'",
  };
  return pipes[field.type] ?? (isAmount(field) ? 'number' : undefined);
}
