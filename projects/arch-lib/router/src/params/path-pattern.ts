import { formatParam, type ParamType, parseParam } from './param-type';

/** The param that holds what a trailing `**` matched. */
export const REST = 'rest';

export type Values = Readonly<Record<string, unknown>>;

/** The parts of a path such as `products/:id`, and the types of its params. */
export class PathPattern {
  constructor(
    readonly parts: readonly string[],
    readonly types: Readonly<Record<string, ParamType | undefined>>,
  ) {
    const wildcard = parts.indexOf('**');
    if (wildcard >= 0 && wildcard < parts.length - 1) {
      throw new Error(`arch-lib: routePath '${parts.join('/')}' may have ** only at its end.`);
    }
  }

  get hasRest(): boolean {
    return this.parts.at(-1) === '**';
  }

  get names(): string[] {
    return this.parts.filter((part) => part.startsWith(':')).map((part) => part.slice(1));
  }

  typeOf(name: string): ParamType {
    return (Object.hasOwn(this.types, name) && this.types[name]) || 'string';
  }

  format(params: Values): string[] {
    return this.parts.flatMap((part) => {
      if (part === '**') return (params[REST] as string[]).map((text) => asSegment(REST, text));
      if (!part.startsWith(':')) return part;
      const name = part.slice(1);
      return asSegment(name, formatParam(name, this.typeOf(name), params[name]));
    });
  }

  /** The params, if `segments` begin with this pattern and every param parses. */
  matchStart(segments: readonly string[]): Values | undefined {
    const params: [string, unknown][] = [];
    for (const [index, part] of this.parts.entries()) {
      const segment = segments.at(index);
      if (part === '**') params.push([REST, segments.slice(index)]);
      else if (segment === undefined) return undefined;
      else if (part.startsWith(':')) {
        params.push([part.slice(1), parseParam(this.typeOf(part.slice(1)), segment)]);
      } else if (part !== segment) return undefined;
    }
    return params.every(([, value]) => value !== undefined)
      ? Object.fromEntries(params)
      : undefined;
  }

  match(segments: readonly string[]): Values | undefined {
    return this.hasRest || segments.length === this.parts.length
      ? this.matchStart(segments)
      : undefined;
  }
}

/** Browsers drop these from a path even when they are encoded, so the link would lead elsewhere. */
function asSegment(name: string, text: string): string {
  if (!/^\.{0,2}$/.test(text)) return text;
  throw new Error(
    `arch-lib: the route param "${name}" cannot be "${text}", which a URL's path cannot hold. ` +
      `Use a query param for it.`,
  );
}
