/** Where a ViewModel's field holds what observers can report of it. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.inspect');

/** Where a use case holds a policy of its own, for whichever task runs it. */
export const OWN_POLICY: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.policy');

/** Where a test's route, which no router moves, takes the changes of its query itself. */
export const MERGE_QUERY: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.mergeQuery');

/** Where `SharedScopes` gives the scopes that are in use, which a change of user stops. */
export const OPEN_SCOPES: unique symbol = /* @__PURE__ */ Symbol();

/** The cause of a read's reload when the connection is back. */
export const RECONNECTED = 'the connection is back';
