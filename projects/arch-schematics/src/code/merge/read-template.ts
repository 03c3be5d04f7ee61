import { parsers } from 'prettier/plugins/html';
import { type Piece, PieceReader } from './piece';

interface Span {
  readonly start: { readonly offset: number };
  readonly end: { readonly offset: number };
}

/** What is used of a node of Angular's parser, which our copy of Prettier carries. */
interface Markup {
  readonly kind: string;
  readonly name?: string;
  readonly sourceSpan: Span;
  readonly startSourceSpan?: Span;
  readonly endSourceSpan?: Span | null;
  readonly attrs?: readonly Markup[];
  readonly children?: readonly Markup[];
}

/** The Angular template from `start` to the end as pieces, or nothing if it has a syntax error. */
export function readTemplate(text: string, start = 0): Piece | undefined {
  let root: Markup;
  try {
    root = parsers.angular.parse(text.slice(start).padStart(text.length), {} as never) as Markup;
  } catch {
    return undefined;
  }
  const reader = new TemplateReader(text);
  reader.take(start);
  const piece = reader.list(root.children ?? []);
  piece.end = reader.take(text.length);
  return piece;
}

class TemplateReader extends PieceReader {
  list(nodes: readonly Markup[]): Piece {
    const items = (): Piece[] => nodes.flatMap((node) => this.read(node) ?? []);
    return this.branch('list', this.position, items, { isList: true });
  }

  private read(node: Markup): Piece | undefined {
    if (node.kind === 'element') return this.element(node);
    if (node.kind === 'angularControlFlowBlock') return this.block(node);

    const whole = this.textOf(node.sourceSpan);
    const text = whole.trim();
    if (!text) return undefined;
    const start = node.sourceSpan.start.offset + whole.indexOf(text);
    if (node.kind === 'attribute') return this.attribute(start, text);
    const key = node.kind === 'angularLetDeclaration' ? expressionKey(text) : textKey(text);
    const piece = this.leaf(node.kind, start, start + text.length, key);
    piece.clings = node.kind === 'comment' && start > 0 && !piece.gap.includes('\n');
    return piece;
  }

  private attribute(start: number, text: string): Piece {
    const [, name = text, , value = ''] = /^([^\s=]+)(?:\s*=\s*(["']?)([^]*)\2)?$/.exec(text) ?? [];
    const key = `${name}="${/^[[(*]/.test(name) ? expressionKey(value) : textKey(value)}"`;
    return this.leaf('attribute', start, start + text.length, key, { name });
  }

  private element(node: Markup): Piece {
    const { sourceSpan, startSourceSpan = sourceSpan, endSourceSpan, attrs, children = [] } = node;
    const start = startSourceSpan.start.offset;
    const [tag] = /^<[^\s/>]+/.exec(this.textOf(startSourceSpan)) ?? [''];
    const isEmpty = children.every((child) => !this.textOf(child.sourceSpan).trim());
    const end = (endSourceSpan ?? startSourceSpan).end.offset;

    return this.branch(tag, start, () => {
      const opening = [this.leaf('tag', start, start + tag.length, tag), this.list(attrs ?? [])];
      // `<input>`, `<input />` and `<a></a>` end alike.
      if (isEmpty) return [...opening, this.punctuation('/>', end)];
      const content = [this.punctuation('>', startSourceSpan.end.offset), this.list(children)];
      return [...opening, ...content, this.punctuation('</>', end)];
    });
  }

  private block({ name = '', sourceSpan, startSourceSpan = sourceSpan, children }: Markup): Piece {
    const { start, end } = startSourceSpan;
    const parts = (): Piece[] => [
      this.leaf('header', start.offset, end.offset, expressionKey(this.textOf(startSourceSpan))),
      this.list(children ?? []),
      this.punctuation('}', sourceSpan.end.offset),
    ];
    const clings = /^(else|empty|placeholder|loading|error)/.test(name);
    return this.branch(`@${name}`, start.offset, parts, { clings });
  }

  private punctuation(key: string, end: number): Piece {
    const start = end - this.source.slice(this.position, end).trimStart().length;
    return this.leaf(key, start, end, key);
  }

  private textOf({ start, end }: Span): string {
    return this.source.slice(start.offset, end.offset);
  }
}

function textKey(text: string): string {
  return text
    .replace(/\{\{([^]*?)\}\}/g, (_, expression: string) => `{{${expressionKey(expression)}}}`)
    .replace(/\s+/g, ' ')
    .trim();
}

function expressionKey(expression: string): string {
  return (expression.match(/'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|[\p{L}\p{N}_$]+|\S/gu) ?? [])
    .filter((token, index, all) => token !== ',' || !/^[}\])]$/.test(all[index + 1] ?? ''))
    .map((token) => (/^["']./.test(token) ? `'${token.slice(1, -1)}'` : token))
    .join(' ');
}
