/** A global stylesheet that an app gets once. */
export interface Stylesheet {
  /** Its file's name, without an extension. */
  readonly name: string;
  /** What only its rules contain, by which it is known wherever the user has moved them. */
  readonly sign: RegExp;
  /** CSS that is also valid SCSS and Less. */
  readonly content: string;
}
