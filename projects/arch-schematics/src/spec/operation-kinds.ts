import { pascal } from '../naming';

interface Basics {
  /** Whether a spec that names no methods has it. */
  readonly isUsual: boolean;
  /** Its request under plain REST, where `endpoints` in the spec is silent. */
  readonly request: { readonly verb: string; readonly path: string };
  /** For the names of specs: `gets`. */
  readonly does: string;
}

/** Gives one record by its key, or the list. */
export interface Read extends Basics {
  readonly kind: 'readOne' | 'readList';
  /** For a stream, the read that it repeats, and whose endpoint it shares. */
  readonly polls?: 'get' | 'getList';
}

/** Sends what a form holds. */
export interface Save extends Basics {
  readonly kind: 'create' | 'update';
}

/** Does something to one record, from a button on its page and after a question. */
export interface Action extends Basics {
  readonly kind: 'action';
  /** Whether the record is gone afterwards, so that its page is left. */
  readonly removes: boolean;
  /** The ViewModel's member for its command. */
  readonly command: string;
  /** For the names of specs and of events: `deleting`, `deleted`. */
  readonly doing: string;
  readonly done: string;
  /** Whole sentences, for a record that is called `order` and `Order`. */
  texts(names: { readonly label: string; readonly Label: string }): {
    readonly button: string;
    readonly question: string;
    readonly warning: string;
    readonly busy: string;
    readonly success: string;
  };
}

export type OperationKind = Read | Save | Action;

const one = { verb: 'GET', path: '/{id}' };
const all = { verb: 'GET', path: '' };

/**
 * Every operation, by the name of its repository method. The flag, the use case, both repositories,
 * the button and their specs follow from its entry.
 */
const operationKinds = {
  get: { kind: 'readOne', isUsual: true, request: one, does: 'gets' },
  getList: { kind: 'readList', isUsual: true, request: all, does: 'gets' },
  create: { kind: 'create', isUsual: true, request: { verb: 'POST', path: '' }, does: 'sends' },
  update: { kind: 'update', isUsual: true, request: { verb: 'PUT', path: '/{id}' }, does: 'sends' },
  delete: {
    kind: 'action',
    isUsual: true,
    request: { verb: 'DELETE', path: '/{id}' },
    removes: true,
    command: 'remove',
    does: 'deletes',
    doing: 'deleting',
    done: 'deleted',
    texts: ({ label, Label }) => ({
      button: 'Delete',
      question: `Delete this ${label}?`,
      warning: 'This cannot be undone.',
      busy: 'Deleting…',
      success: `${Label} deleted.`,
    }),
  },
  watch: { kind: 'readOne', polls: 'get', isUsual: false, request: one, does: 'watches' },
  watchList: { kind: 'readList', polls: 'getList', isUsual: false, request: all, does: 'watches' },
} satisfies Record<string, OperationKind>;

export type Method = keyof typeof operationKinds;

export const methods = Object.keys(operationKinds) as [Method, ...Method[]];

export function operationKind(method: Method): OperationKind {
  return operationKinds[method];
}

/** The read that a stream repeats. Nothing for any other operation. */
export function polledBy(operation: OperationKind): Read['polls'] {
  return 'polls' in operation ? operation.polls : undefined;
}

/** `GetOrder` for `get`, and `GetOrderList` for `getList`. */
export function useCaseName(method: string, Stem: string): string {
  const verb = method.replace(/List$/, '');
  return `${pascal(verb)}${Stem}${method.slice(verb.length)}`;
}
