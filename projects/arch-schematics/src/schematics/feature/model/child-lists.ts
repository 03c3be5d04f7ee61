import { fileName, NamePool, pascal, singular } from '../../../naming';
import { type Feature, resolveTarget } from './feature';
import type { Field } from './fields';
import { type Target, withoutId } from './relations';

/** The records that refer to one of another feature, as that one's page lists them. */
export interface ChildList {
  readonly field: Field;
  readonly target: Target;
  readonly className: string;
  /** Its path in the feature, without an extension. */
  readonly path: string;
}

/** One for each ref that the list can be narrowed to. */
export function childLists(feature: Feature): ChildList[] {
  const { names, conventions, sources, parents, list } = feature;
  // A nested list cannot be read without all its parents, of which a page knows only itself.
  if (parents.length > 1) return [];
  const refs = parents.length > 0 ? parents : list.filterFields;
  const taken = new NamePool();
  return refs.flatMap((field) => {
    const { target } = field;
    if (!sources.list || !target || !resolveTarget(feature, target).sources.detail) return [];
    const name = taken.claim(
      `${pascal(names.many)}By${pascal(singular(withoutId(field.name)))}`,
      'Ref',
    );
    const className = conventions.fileNameStyle === '2016' ? `${name}Component` : name;
    return {
      field,
      target,
      className,
      path: `presentation/related/${fileName(conventions, name, 'component')}`,
    };
  });
}
