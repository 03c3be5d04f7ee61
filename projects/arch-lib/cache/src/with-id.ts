import { recordEdit, replacingWith } from './store/record-edit';
import { recordOf, type TopicIds, type TopicPart } from './topic';

/**
 * Tells a topic its records' id, so that a write's reply shows at once in every read and list of
 * that record.
 *
 * @example
 * export const PRODUCTS = topic('products', withId((product: Product) => product.id));
 */
export function withId<T, Id>(id: (record: T) => Id): TopicIds<Id> {
  function matching({ record }: TopicPart): (value: unknown) => value is object {
    return (value): value is object => {
      try {
        return typeof value === 'object' && recordOf(id(value as T)) === record;
      } catch {
        // No record of this topic, but a sum or the like.
        return false;
      }
    };
  }

  return {
    id,
    replyEdit(part, reply) {
      const isIt = matching(part);
      if (part.isDeleted) return recordEdit(isIt, () => null, true);
      return isIt(reply) ? recordEdit(isIt, replacingWith(reply), true) : undefined;
    },
    patchEdit: (part, change) => recordEdit(matching(part), change, false),
  };
}
