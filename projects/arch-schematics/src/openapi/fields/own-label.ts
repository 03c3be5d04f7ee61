import { sentence } from '../../naming';
import type { Schema } from '../description/schema';

/** A property's `title`, unless it is just its name in title case, as Pydantic writes for each. */
export function ownLabel(name: string, schema: Schema): string | undefined {
  const title = schema.name === undefined ? schema.keyword('title') : undefined;
  if (typeof title !== 'string' || !/^\S.{0,59}$/.test(title)) return undefined;
  const titleCase = sentence(name).replace(/ \p{Ll}/gu, (start) => start.toUpperCase());
  return title === titleCase ? undefined : title;
}
