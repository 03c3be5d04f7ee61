import { ownerOf, type OwnerOptions } from '../setup/owner';
import { type Inbox, listen } from './inbox';

/** The name of an event: its `type`, or the event itself if it is a string. */
export type EventType<E> = E extends { readonly type: infer Type } ? Type : E;

/** One-off events, as a view sees them. */
export interface UiEvents<E> {
  /**
   * Calls `listener` with each event, beginning with those that nobody has received. Events wait
   * while the caller's page is stopped. It ends with the caller or when the returned function is
   * called.
   */
  listen(listener: (event: E) => unknown, options?: OwnerOptions): () => void;
  /** The events of one type, narrowed. The others stay for other listeners. */
  ofType<const Type extends EventType<E>>(type: Type): UiEvents<Extract<E, Type | { type: Type }>>;
}

export interface WritableUiEvents<E> extends UiEvents<E> {
  emit(event: E): void;
  asReadonly(): UiEvents<E>;
}

export interface UiEventsOptions {
  /** How many events may wait. Past it the oldest is dropped. Default: 64. */
  readonly capacity?: number;
}

/** Gives each event an identity, so that equal events do not collapse. */
interface Envelope {
  readonly event: unknown;
}

/**
 * Carries one-off events, such as a toast or a navigation, from a ViewModel to its view.
 *
 * @example
 * readonly events = uiEvents<'saved' | 'deleted'>();
 */
export function uiEvents<E>({ capacity = 64 }: UiEventsOptions = {}): WritableUiEvents<E> {
  const inboxes = new Set<Inbox<Envelope>>();
  /** Each event stays here until someone has it, so none is lost with a sleeping listener. */
  const waiting = new Set<Envelope>();

  function viewOf<T>(accepts?: (envelope: Envelope) => boolean): UiEvents<T> {
    return {
      listen: (listener, options) =>
        listen(inboxes, {
          injector: ownerOf('listen', options),
          capacity,
          accepts,
          backlog: waiting,
          receive: (envelope) => {
            waiting.delete(envelope);
            return listener(envelope.event as T);
          },
        }),
      ofType: (type) =>
        viewOf(({ event }) => ((event as { type?: unknown } | null)?.type ?? event) === type),
    };
  }

  function emit(event: E): void {
    const envelope = { event };
    waiting.add(envelope);
    for (const inbox of inboxes) inbox.post(envelope);
    for (const inbox of inboxes) inbox.flush();
    for (const oldest of waiting) {
      if (waiting.size <= capacity) break;
      waiting.delete(oldest);
    }
  }

  const view = viewOf<E>();
  return { ...view, emit, asReadonly: () => view };
}
