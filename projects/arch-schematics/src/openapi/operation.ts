import { type Node, printable } from './description';
import { Schema } from './schema';

export interface Parameter {
  readonly name: string;
  readonly required: boolean;
  readonly schema: Schema;
}

export interface Body {
  readonly mediaType: string;
  readonly schema: Schema;
}

const verbs = ['get', 'post', 'put', 'patch', 'delete'];

/** One operation. It follows a `$ref` only when asked, so that other resources cannot get in the way. */
export class Operation {
  readonly segments: readonly string[];

  constructor(
    readonly verb: string,
    readonly path: string,
    private readonly node: Node,
    private readonly pathItem: Node,
  ) {
    this.segments = path.split('/').filter(Boolean);
  }

  get id(): string | undefined {
    return this.node.at('operationId').text;
  }

  get tags(): string[] {
    return this.node
      .at('tags')
      .items()
      .flatMap(({ text }) => text ?? []);
  }

  get deprecated(): boolean {
    return this.node.at('deprecated').value === true;
  }

  /** The name of the parameter that ends the path, which is where an id goes. */
  get idParameter(): string | undefined {
    return /\{([^{}]+)\}(\.json)?$/.exec(this.segments.at(-1) ?? '')?.[1];
  }

  /** The path as far as its last parameter that is not the id: `/shops/{shopId}`. */
  get parentPath(): string {
    const before = this.idParameter ? this.path.slice(0, this.path.lastIndexOf('{')) : this.path;
    return before.slice(0, before.lastIndexOf('}') + 1);
  }

  get server(): Node | undefined {
    return [this.node, this.pathItem].flatMap((owner) => owner.at('servers').items())[0];
  }

  /** How `--operations` names it. */
  get handle(): string {
    return printable(this.id && /^[\w.-]+$/.test(this.id) ? this.id : `${this.verb} ${this.path}`);
  }

  get title(): string {
    return printable(`${this.verb} ${this.path}${this.id ? ` (${this.id})` : ''}`);
  }

  parameters(place: 'query' | 'header'): Parameter[] {
    const all = [this.pathItem, this.node]
      .flatMap((owner) => owner.at('parameters').items())
      .map((parameter) => parameter.resolved())
      .filter((parameter) => parameter.at('in').text === place)
      .map((parameter) => ({
        name: parameter.at('name').text ?? '',
        required: parameter.at('required').value === true,
        schema: new Schema(parameter.at('schema')),
      }));
    return [...new Map(all.map((parameter) => [parameter.name, parameter])).values()];
  }

  request(): Body | undefined {
    return jsonBody(this.node.at('requestBody'));
  }

  /** The JSON of each successful reply, with nothing for one that has none. */
  replies(): (Schema | undefined)[] {
    const all = this.node.at('responses').entries();
    const successes = all.filter(([status]) => status.startsWith('2'));
    return (successes.length ? successes : all.filter(([status]) => status === 'default')).map(
      ([, response]) => jsonBody(response)?.schema,
    );
  }
}

export function listOperations(root: Node): Operation[] {
  return root
    .at('paths')
    .entries()
    .filter(([path]) => path.startsWith('/'))
    .flatMap(([path, node]) => {
      const item = node.resolved();
      return verbs
        .filter((verb) => item.at(verb).exists)
        .map((verb) => new Operation(verb.toUpperCase(), path, item.at(verb).resolved(), item));
    });
}

function jsonBody(owner: Node): Body | undefined {
  const content = owner.resolved().at('content').entries();
  // JSON Patch is JSON too, but a list of edits and not the entity.
  for (const kind of [/^application\/json\b(?!-)/, /^(?!.*json-patch).*[+/]json\b/, /^\*\/\*/]) {
    const [mediaType, media] = content.find(([type]) => kind.test(type)) ?? [];
    if (mediaType && media?.at('schema').exists)
      return { mediaType, schema: new Schema(media.at('schema')) };
  }
  return undefined;
}
