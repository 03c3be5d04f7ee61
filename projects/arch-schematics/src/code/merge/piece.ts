/**
 * A piece of a script or a template. Printing the pieces gives the very text that was read, and
 * their keys compare equal however that text is laid out.
 */
export interface Piece {
  /** Only pieces of one kind can be merged part by part. */
  kind: string;
  /** The content, without layout, the style of quotes, or optional punctuation. */
  key: string;
  /** What a property, a member or an attribute is called. */
  name?: string;
  /** The whitespace before it. */
  gap: string;
  /** Its own text, which comes before that of its parts. */
  text: string;
  parts: Piece[];
  /** Optional punctuation after its parts, such as a semicolon. */
  end: string;
  /** The comma after an item of a list, with any whitespace before that. */
  comma?: string;
  /** Its parts stand each by themselves, as members do, so both sides may add some at one place. */
  isList?: boolean;
  separator?: ',' | ';';
  hasTrailingComma?: boolean;
  /** Belongs to the piece before it, as an `@else` or a comment at the end of a line does. */
  clings?: boolean;
  /** Where it starts in the text that was read. */
  start: number;
  /** The indentation of the line that it starts on. */
  indent: string;
  parent?: Piece;
}

type Traits = Partial<Omit<Piece, 'kind' | 'parts'>>;

/** Hands out a text from its start to its end, as pieces. */
export class PieceReader {
  position = 0;

  constructor(readonly source: string) {}

  take(end: number): string {
    const text = this.source.slice(this.position, end);
    this.position = Math.max(this.position, end);
    return text;
  }

  leaf(kind: string, start: number, end: number, key: string, traits: Traits = {}): Piece {
    return { ...this.open(start), kind, key, text: this.take(end), parts: [], ...traits };
  }

  branch(kind: string, start: number, read: () => Piece[], traits: Traits = {}): Piece {
    const opening = this.open(start);
    const parts = read();
    const key = `(${parts.map((part) => part.key).join(' ')})`;
    const piece: Piece = { ...opening, kind, key, text: '', parts, ...traits };
    for (const part of parts) part.parent = piece;
    return piece;
  }

  private open(start: number): Pick<Piece, 'gap' | 'start' | 'indent' | 'end'> {
    const line = this.source.slice(this.source.lastIndexOf('\n', start - 1) + 1, start);
    return { gap: this.take(start), start, indent: /^[ \t]*/.exec(line)?.[0] ?? '', end: '' };
  }
}

export function descendantsOf({ parts }: Piece): Piece[] {
  return parts.flatMap((part) => [part, ...descendantsOf(part)]);
}

/** An element's parts are its tag, its attributes, and then `/>`, or `>`, its children and `</>`. */
export function isElement({ parts }: Piece): boolean {
  return parts.at(0)?.kind === 'tag';
}

export function contains(outer: Piece, piece: Piece | undefined): boolean {
  return !!piece && (piece === outer || contains(outer, piece.parent));
}

/** A copy of a piece whose lines are indented for a place at `indent`. */
export function copyAt(piece: Piece, indent: string): Piece {
  const shift = (text: string): string =>
    text.replace(/\n[ \t]*(?!\n)/g, (line) =>
      line.startsWith(`\n${piece.indent}`)
        ? `\n${indent}${line.slice(1 + piece.indent.length)}`
        : line,
    );
  const copy = (each: Piece, parent?: Piece): Piece => {
    // The lines of a string are its value.
    const text = each.text.includes('`') ? each.text : shift(each.text);
    const made = { ...each, gap: shift(each.gap), text, parent };
    made.parts = each.parts.map((part) => copy(part, made));
    return made;
  };
  return { ...copy(piece), indent };
}
