import { isElement, type Piece } from './piece';

const dressing = /^(i18n(-.*)?|\[?(class|style)(\..*)?\]?|\[ng(Class|Style)\])$/;
const inline = /^<(span|ng-container|b|strong|i|em|small|code)$/;

/** Whether the user has changed only how markup looks: by marks for translation, classes or pipes. */
export function isOnlyDressed(base: Piece, yours: Piece): boolean {
  return undressed(base) === undressed(yours);
}

/** Whether a declaration has only another form: a constant for a function, a type for an interface. */
export function isOnlyRedeclared(base: Piece, yours: Piece): boolean {
  const bare = ({ key }: Piece): string =>
    key.replace(/\b(function|const|interface|type)\b|(?<= )=>?(?= )|[() ]/g, '');
  return base.kind !== yours.kind && base.name !== undefined && bare(base) === bare(yours);
}

function undressed(piece: Piece): string {
  const { kind, name = '', key, parts } = piece;
  if (kind === 'attribute') return dressing.test(name) ? '' : withoutPipes(key);
  if (kind === 'text') return withoutPipes(key);
  if (parts.length === 0) return kind === 'list' ? '' : key;
  const inner = parts.map(undressed);
  const isBare = isElement(piece) && inline.test(kind) && inner[1] === '';
  return isBare ? (inner.at(3) ?? '') : inner.join('');
}

/** Each expression up to its first pipe. In a key, spaces part the tokens, so `||` is `| |`. */
function withoutPipes(key: string): string {
  const strip = (expression: string): string =>
    expression.replace(/(?<!\|) \| (?!\|)[^]*/, '').replace(/[() ]/g, '');
  // A text through a pipe, such as `'Notes' | translate`, is that text.
  const [, name, text] = /^\[(?:attr\.)?(.*?)\]="'([^']*)' \| \w/.exec(key) ?? [];
  if (name) return `${name}="${text}"`;
  if (key.startsWith('[')) return strip(key.slice(0, -1));
  return key.replace(/\{\{([^]*?)\}\}/g, (_, expression: string) =>
    strip(expression).startsWith("'")
      ? (/^'([^']*)'/.exec(expression)?.[1] ?? '')
      : `{{${strip(expression)}}}`,
  );
}
