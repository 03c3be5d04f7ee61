import { quote, templateAttribute, templateQuote, templateText } from '../../../code';

/** Something that a page says, as the code for each place where it can stand. */
export interface Text {
  /** What a user reads, and a spec therefore looks for. */
  readonly words: string;
  /** Between the tags of a template. */
  readonly content: string;
  /** In an expression of a template. */
  readonly expression: string;
  /** In TypeScript. */
  readonly code: string;
  /** As an attribute or an input of this name. */
  attribute(name: string): string;
}

/** Every text of a generated page is made here, be it the templates' own or the user's. */
export function text(words: string): Text {
  return {
    words,
    content: templateText(words),
    expression: templateQuote(words),
    code: quote(words),
    attribute: (name) => templateAttribute(name, words),
  };
}
