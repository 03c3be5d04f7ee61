import type { Conversion, FieldKind } from './field-kind';

const lengths = ['pattern', 'minLength', 'maxLength'] as const;
const bounds = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;

const string: FieldKind = {
  keys: ['format', 'fromRoute', ...lengths],
  canBeId: true,
  fits: (value) => typeof value === 'string',
  spelling: undefined,
  holds: 'string',
  note: undefined,
  blank: undefined,
  display: 'inline',
  timeFormat: undefined,
  pipe: undefined,
  isAmount: () => false,
  isText: true,
  isFilterable: false,
  control: () => 'text',
  input: 'type="text"',
  validators: [],
  conversion: undefined,
  sample: ({ text }) => text(),
  plausible: ({ text }) => text(),
};

const text: FieldKind = {
  ...string,
  keys: lengths,
  canBeId: false,
  display: 'prose',
  input: undefined,
};

const number: FieldKind = {
  keys: ['fromRoute', ...bounds],
  canBeId: true,
  fits: Number.isFinite,
  spelling: undefined,
  holds: 'number',
  note: undefined,
  blank: undefined,
  display: 'inline',
  timeFormat: undefined,
  // By default the pipe would round to three places.
  pipe: "number: '1.0-10'",
  isAmount: () => true,
  isText: false,
  isFilterable: false,
  control: () => 'number',
  input: 'type="text" archNumber',
  validators: [],
  conversion: undefined,
  sample: ({ number }) => number({ whole: false }),
  plausible: ({ number }) => number({ whole: false }),
};

const integer: FieldKind = {
  ...number,
  fits: Number.isInteger,
  pipe: undefined,
  // A year or a code is no amount.
  isAmount: ({ name }) => !/(id|year|code|number|no|port|zip|version)$/i.test(name),
  input: 'type="text" archNumber="integer"',
  validators: ['wholeNumber'],
  sample: ({ number }) => number({ whole: true }),
  plausible: ({ number }) => number({ whole: true }),
};

const boolean: FieldKind = {
  keys: [],
  canBeId: false,
  fits: (value) => typeof value === 'boolean',
  spelling: undefined,
  holds: 'boolean',
  note: undefined,
  blank: undefined,
  display: 'yesOrNo',
  timeFormat: undefined,
  pipe: undefined,
  isAmount: () => false,
  isText: false,
  isFilterable: true,
  control: ({ nullable, list }) => (nullable && !list ? 'select' : 'checkbox'),
  input: 'type="checkbox"',
  validators: [],
  conversion: undefined,
  sample: ({ variant }) => variant !== 1,
  plausible: ({ chance }) => chance(),
};

const date: FieldKind = {
  keys: [],
  canBeId: false,
  fits: (value) => isTime(value, /^\d{4}-\d\d-\d\d$/),
  spelling: '2025-03-31',
  holds: 'string',
  note: 'As YYYY-MM-DD, which is the same day in every time zone.',
  blank: 'new Date().toISOString().slice(0, 10)',
  display: 'inline',
  timeFormat: 'date',
  pipe: 'date',
  isAmount: () => false,
  isText: false,
  isFilterable: false,
  control: () => 'text',
  // The limit keeps the year to the four digits that ISO 8601 allows.
  input: 'type="date" max="9999-12-31"',
  validators: [],
  conversion: undefined,
  sample: ({ variant }) => `2025-03-0${variant + 1}`,
  plausible: ({ time }) => time().slice(0, 10),
};

const localTime: Conversion = {
  toControl: 'toLocalTime',
  fromControl: 'toTimestamp',
  source: {
    both: `/** A timestamp as a datetime-local input holds it: in the user's time zone, to the minute. */
      function toLocalTime(timestamp: string | null | undefined): string {
        if (!timestamp) return '';
        // What is no time is shown as it came, also if Date would guess, as at 01.02.2025 or 30 February.
        const day = /^\\d{4}-\\d\\d-\\d\\d/.exec(timestamp)?.[0];
        const isClear = day ? new Date(day).getUTCDate() === Number(day.slice(8)) : /^\\d{11,}$| GMT$/.test(timestamp);
        if (!isClear || isNaN(new Date(timestamp).getTime())) return timestamp;
        return formatDate(timestamp, "yyyy-MM-dd'T'HH:mm", 'en-US');
      }

      /** An unchanged input gives back the original, whose seconds it could not show. */
      function toTimestamp(localTime: string, original?: string | null): string {
        if (original && toLocalTime(original) === localTime) return original;
        return isNaN(Date.parse(localTime)) ? localTime : new Date(localTime).toISOString();
      }`,
    fromControl: `function toTimestamp(localTime: string): string {
        return isNaN(Date.parse(localTime)) ? localTime : new Date(localTime).toISOString();
      }`,
  },
  typed: (value) => String(value).slice(0, 16),
};

const datetime: FieldKind = {
  ...date,
  keys: ['timeZone'],
  fits: (value) => isTime(value, /^\d{4}-\d\d-\d\dT/),
  spelling: '2025-03-31T09:30:00Z',
  note: 'As an ISO 8601 timestamp.',
  blank: 'new Date().toISOString()',
  timeFormat: 'datetime',
  pipe: "date: 'medium'",
  input: 'type="datetime-local" max="9999-12-31T23:59"',
  conversion: localTime,
  sample: ({ variant }) => `2025-03-0${variant + 1}T09:30:00.000Z`,
  plausible: ({ time }) => time(),
};

const enumeration: FieldKind = {
  keys: ['values'],
  canBeId: false,
  fits: (value, { values = [] }) => values.some((choice) => choice === value),
  spelling: undefined,
  holds: 'values',
  note: undefined,
  blank: undefined,
  display: 'label',
  timeFormat: undefined,
  pipe: undefined,
  isAmount: () => false,
  isText: false,
  isFilterable: true,
  control: ({ list }) => (list ? 'choices' : 'select'),
  input: undefined,
  validators: [],
  conversion: undefined,
  sample: ({ choice }) => choice(),
  plausible: ({ choice }) => choice(),
};

/** Its inputs and its samples are those of its shape's fields. */
const json: FieldKind = {
  keys: ['shape'],
  canBeId: false,
  fits: () => false,
  spelling: undefined,
  holds: 'shape',
  note: undefined,
  blank: undefined,
  display: 'code',
  timeFormat: undefined,
  pipe: 'json',
  isAmount: () => false,
  isText: false,
  isFilterable: false,
  control: () => 'text',
  input: undefined,
  validators: [],
  conversion: undefined,
  sample: () => undefined,
  plausible: () => undefined,
};

const ref: FieldKind = {
  keys: ['feature', 'fromRoute'],
  canBeId: false,
  fits: (value) => typeof value === 'string' || Number.isFinite(value),
  spelling: undefined,
  holds: 'feature',
  note: undefined,
  blank: undefined,
  display: 'link',
  timeFormat: undefined,
  pipe: undefined,
  isAmount: () => false,
  isText: false,
  isFilterable: true,
  control: () => 'picker',
  input: undefined,
  validators: [],
  conversion: undefined,
  sample: ({ id }) => id(),
  // Refs are dealt out over all the rows, so that every record has some.
  plausible: () => undefined,
};

/** Every type of field. The spec's schema, the flags and the templates all follow from it. */
const fieldKinds = {
  string,
  text,
  number,
  integer,
  boolean,
  date,
  datetime,
  enum: enumeration,
  json,
  ref,
} satisfies Record<string, FieldKind>;

export type FieldType = keyof typeof fieldKinds;

export const fieldTypes = Object.keys(fieldKinds) as [FieldType, ...FieldType[]];

export function kindOf({ type }: { readonly type: FieldType }): FieldKind {
  return fieldKinds[type];
}

/** The names of the types that have some trait, for a message. */
export function typesWhere(test: (kind: FieldKind) => boolean): FieldType[] {
  return fieldTypes.filter((type) => test(fieldKinds[type]));
}

function isTime(value: unknown, form: RegExp): boolean {
  return typeof value === 'string' && form.test(value) && !isNaN(Date.parse(value));
}
