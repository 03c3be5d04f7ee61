import { code, type Fragment, member } from '../../../../code';
import type { Feature } from '../../model/feature';
import { objectOf } from '../../model/parents';
import { pathNames } from '../entry/paths';

// A ViewModel's signals for what the route says. A value of the wrong type is "not found".

/** `id`, or in a nested resource `key`. */
export function keyMember(feature: Feature): string {
  const { id, parents, idParam } = feature;
  const params = `${pathNames(feature).detail}.signals().params`;
  if (parents.length === 0) return `private readonly id = ${params}.${idParam};`;
  const read = objectOf([...parents, id], (field) => {
    return `${member('this.params', field === id ? idParam : field.name)}()`;
  });
  return code`
    private readonly params = ${params};
    private readonly key = computed(() => (${read}));
  `;
}

/** `parent`, in a nested resource. */
export function parentMember(feature: Feature, { isShown = false } = {}): Fragment {
  const { parents } = feature;
  const read = objectOf(parents, ({ name }) => `${member('this.parentParams', name)}()`);
  return (
    parents.length > 0 &&
    code`
      private readonly parentParams = ${pathNames(feature).list}.signals().params;
      ${!isShown && 'private '}readonly parent = computed(() => (${read}));
    `
  );
}
