interface Link<T> {
  /** Absent from the head, and from a link that was removed. */
  item: T | undefined;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/**
 * Items in the order they came, for what comes and goes often. A Set costs more there, because V8
 * rebuilds its table as it empties.
 */
export class LinkedList<T extends object> implements Iterable<T> {
  private readonly head: Link<T> = { item: undefined, previous: undefined, next: undefined };
  private last = this.head;

  /** Gives the function that removes the item. Call it at most once. */
  add(item: T): () => void {
    const link: Link<T> = { item, previous: this.last, next: undefined };
    this.last = this.last.next = link;
    return () => {
      const previous = link.previous as Link<T>;
      previous.next = link.next;
      if (link.next) link.next.previous = previous;
      else this.last = previous;
      link.item = link.next = undefined;
    };
  }

  /** As with a Set, items that come meanwhile are visited, and those that go are not. */
  *[Symbol.iterator](): Iterator<T> {
    let link = this.head;
    while (link.next) {
      link = link.next;
      yield link.item as T;
      while (!link.item && link.previous) link = link.previous;
    }
  }
}
