/** One value that the user edits, or a group or a list of them. */
export interface FormPart {
  /** The keys that lead to it from the form, which itself has none. */
  readonly path: readonly string[];
  /** A list holds rows that come and go, so it is followed and saved as a whole. */
  readonly kind: 'value' | 'list' | 'group';
  readonly value: unknown;
  readonly isDirty: boolean;
  readonly isEnabled: boolean;
  /** Whether the page has a control for it. Without one, a message for it is among the `problems` too. */
  readonly isShown?: boolean;
  /** Whether an async validator of it, or of what it holds, has yet to answer. */
  readonly isPending?: boolean;
  /** Its own errors by their key, without those of what it holds. */
  readonly errors: Readonly<Record<string, unknown>> | null;
  /** Sets the value, not as a change by the user. */
  setValue(value: unknown): void;
  markAsPristine(): void;
  /** Without it, input that outlived its page cannot be put back. */
  markAsDirty?(): void;
}

/** What `submission` needs of a form. There is one for Reactive Forms and one for Signal Forms. */
export interface FormAdapter<Value> {
  value(): Value;
  /** The form and everything in it, each before what it holds. */
  parts(): readonly FormPart[];
  /** A template that calls this is refreshed when the answer changes. */
  isDirty(): boolean;
  /** Drops the server's errors, shows all others, and says whether there are none. */
  validate(): boolean | Promise<boolean>;
  /** Shows each message at the part with that path, until it is edited or validated. */
  showErrors(errors: readonly { path: readonly string[]; message: string }[]): void | Promise<void>;
}
