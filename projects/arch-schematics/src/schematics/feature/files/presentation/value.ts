import { code, member } from '../../../../code';
import { kindOf } from '../../../../spec/field-types';
import { isAmount, isProse, titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import { type Field, mayBeMissing } from '../../model/fields';
import { text } from '../../model/text';
import { lookupOf } from '../entry/lookup';
import { labelsOf } from './labels';

/** What `archShort` leaves as it is. */
export const shortLength = 80;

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
    @for (entry of ${value} | archItems; track $index) {
      <div>${shown(feature, field, 'entry', false)}</div>
    } @empty {
      —
    }
  `;
}

/** The entity's title, or its id where the title may be blank. */
export function shownTitle(feature: Feature, title: Field = titleField(feature)): string {
  const [name, id] = [title, feature.id].map((field) => valueAt(feature, [field]));
  if (title === feature.id) return `{{ ${id} }}`;
  // Even a required title may come blank, and its link would then be nothing to click.
  return `{{ (${name} | archShort) || ${id} }}`;
}

/** A value in a table, where a long text would make its row fill the screen. */
export function shownCell(feature: Feature, field: Field): string {
  if (!isProse(field) || field.list) return shownValue(feature, [field]);
  return shown(feature, field, valueAt(feature, [field]), mayBeMissing(field), 'archShort');
}

function shown(
  feature: Feature,
  field: Field,
  value: string,
  mayLack: boolean,
  orPipe?: string,
): string {
  const isNumber = isAmount(field) || field.format === 'decimal';
  const { display, pipe = isNumber ? 'number' : orPipe } = kindOf(field);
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
