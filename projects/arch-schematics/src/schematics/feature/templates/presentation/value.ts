import { code, member } from '../../../../code';
import type { Feature } from '../../model/feature';
import { titleField } from '../../model/display';
import { type Field, mayBeMissing } from '../../model/fields';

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
  if (field.list) {
    return code`
      @for (entry of ${value}; track $index) {
        <div>${shown(field, 'entry', false)}</div>
      } @empty {
        —
      }
    `;
  }
  return shown(field, value, path.some(mayBeMissing));
}

/** The entity's title, or its id where the title may be blank. */
export function shownTitle(feature: Feature): string {
  const title = titleField(feature);
  const fallback = mayBeMissing(title) ? ` || ${valueAt(feature, [feature.id])}` : '';
  return `{{ ${valueAt(feature, [title])}${fallback} }}`;
}

function shown({ type }: Field, value: string, missing: boolean): string {
  const orDash = (expression: string): string => (missing ? `(${expression}) ?? '—'` : expression);
  switch (type) {
    case 'boolean':
      return `{{ ${value} ? 'Yes' : ${missing ? `${value} === false ? 'No' : '—'` : `'No'`} }}`;
    case 'date':
      return `{{ ${orDash(`${value} | date`)} }}`;
    case 'datetime':
      return `{{ ${orDash(`${value} | date: 'medium'`)} }}`;
    case 'json':
      return `<code>{{ ${missing ? `(${value} | json) || '—'` : `${value} | json`} }}</code>`;
    default:
      return missing ? `{{ ${value} ?? '—' }}` : `{{ ${value} }}`;
  }
}
