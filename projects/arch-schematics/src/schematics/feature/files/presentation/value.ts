import { code, member } from '../../../../code';
import { kindOf } from '../../../../spec/field-types';
import { isAmount, titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import { type Field, mayBeMissing } from '../../model/fields';
import { text } from '../../model/text';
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
  // A link takes a list of ids as it takes one.
  if (!field.list || kindOf(field).display === 'link')
    return shown(feature, field, value, path.some(mayBeMissing));
  return code`
    @for (entry of ${value}; track $index) {
      <div>${shown(feature, field, 'entry', false)}</div>
    } @empty {
      —
    }
  `;
}

/** The entity's title, or its id where the title may be blank. */
export function shownTitle(feature: Feature, title: Field = titleField(feature)): string {
  const fallback = mayBeMissing(title) ? ` || ${valueAt(feature, [feature.id])}` : '';
  return `{{ ${valueAt(feature, [title])}${fallback} }}`;
}

function shown(feature: Feature, field: Field, value: string, mayLack: boolean): string {
  const { display, pipe = isAmount(field) ? 'number' : undefined } = kindOf(field);
  const piped = (through: string | undefined): string => {
    const read = through ? `${value} | ${through}` : value;
    // Zero is a value, and emptied text is none.
    const orDash = !through && field.itemType === 'number' ? "?? '—'" : "|| '—'";
    return mayLack ? `{{ ${through ? `(${read})` : read} ${orDash} }}` : `{{ ${read} }}`;
  };
  switch (display) {
    case 'inline':
    case 'prose':
      return piped(field === feature.id ? undefined : pipe);
    case 'code':
      return `<code>${piped(pipe)}</code>`;
    case 'label':
      return piped(`archLabel: ${labelsOf(field)}`);
    case 'link':
      return `<arch-ref [lookup]="${lookupOf(field)}" [key]="${value}" />`;
    case 'yesOrNo': {
      const [yes, no] = [text('Yes').expression, text('No').expression];
      return `{{ ${value} ? ${yes} : ${mayLack ? `${value} === false ? ${no} : '—'` : no} }}`;
    }
  }
}
