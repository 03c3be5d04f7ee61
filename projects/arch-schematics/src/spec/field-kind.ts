export type Scalar = string | number | boolean;

/** The keys of a field that only some types take. */
export const typeKeys = [
  'values',
  'shape',
  'format',
  'feature',
  'timeZone',
  'fromRoute',
  'pattern',
  'minLength',
  'maxLength',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
] as const;

export type ControlKind = 'text' | 'number' | 'checkbox' | 'select' | 'choices' | 'picker';

/** How a page shows one value. `prose` keeps its line breaks, and is edited in a text area. */
export type Display = 'inline' | 'prose' | 'code' | 'yesOrNo' | 'label' | 'link';

/** As much of a field as its type's answers depend on. */
export interface FieldTraits {
  readonly name: string;
  readonly list?: boolean;
  readonly nullable?: boolean;
  readonly values?: readonly (string | number)[];
}

/** The functions of a form's file between a value and the other text that its control holds. */
export interface Conversion {
  /** Takes the entity's value, which may be missing. */
  readonly toControl: string;
  /** Takes the control's text and, in an edit, the value that it was made from. */
  readonly fromControl: string;
  /** Their source. A form that shows no stored value needs only the second. */
  readonly source: { readonly both: string; readonly fromControl: string };
  /** What a spec types into the control to get this value. */
  typed(value: Scalar): Scalar;
}

/** Makers of values that keep to a field's rules. Each gives nothing if it finds none. */
export interface SampleMakers {
  text(this: void): string | undefined;
  number(this: void, options: { whole: boolean }): number | undefined;
  /** One of the field's own values. */
  choice(this: void): Scalar | undefined;
}

/**
 * All that the generator knows about one type of field. No part is optional, so that a new type
 * cannot fall back on another's by an oversight.
 */
export interface FieldKind {
  // In a spec.
  readonly keys: readonly (typeof typeKeys)[number][];
  readonly canBeId: boolean;
  /** Whether a `default` or an `example` is a value of this type. */
  fits(value: unknown, field: FieldTraits): boolean;
  /** How such a value is written, where that is not obvious. */
  readonly spelling: string | undefined;

  // In the entity.
  /** The TypeScript type, or the key of the field that decides it. */
  readonly holds: 'string' | 'number' | 'boolean' | 'values' | 'shape' | 'feature';
  /** The property's comment. */
  readonly note: string | undefined;
  /** The code of a blank value, where that of the TypeScript type would not be valid. */
  readonly blank: string | undefined;

  // On a page.
  readonly display: Display;
  /** For a time: how `<arch-conflict>` writes the text that its control holds. */
  readonly timeFormat: 'date' | 'datetime' | undefined;
  readonly pipe: string | undefined;
  /** Whether it is written in the app's locale, and aligned as figures are. */
  isAmount(field: FieldTraits): boolean;
  /** Free text can be searched, can name a record, and is empty if it has only spaces. */
  readonly isText: boolean;
  readonly isFilterable: boolean;

  // In a form.
  control(field: FieldTraits): ControlKind;
  /** The attributes of its `<input>`, if it has one. */
  readonly input: string | undefined;
  /** The library's validators that every value must pass. */
  readonly validators: readonly string[];
  readonly conversion: Conversion | undefined;

  // In specs, where `variant` tells three samples apart, and in `--sample-data`.
  sample(
    make: SampleMakers & { readonly variant: number; id(this: void): Scalar },
  ): Scalar | undefined;
  plausible(
    make: SampleMakers & { time(this: void): string; chance(this: void): boolean },
  ): Scalar | undefined;
}
