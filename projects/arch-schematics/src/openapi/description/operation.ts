import { lettersOf } from '../../naming';
import { type Node, printable } from './node';
import { type Parameter, readParameters } from './parameters';
import { Schema } from './schema';

export interface Body {
  readonly mediaType: string;
  readonly schema: Schema;
}

const verbs = ['get', 'post', 'put', 'patch', 'delete'];

/** One operation. It follows a `$ref` only when asked, so that other resources cannot get in the way. */
export class Operation {
  readonly segments: readonly string[];
  private letters?: string;

  constructor(
    readonly verb: string,
    readonly path: string,
    private readonly node: Node,
    private readonly pathItem: Node,
    private readonly root: Node,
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

  /** The URL of its server, with any variables at their defaults. */
  get serverUrl(): string {
    const owners = [this.node, this.pathItem, this.root];
    const [server] = owners.flatMap((owner) => owner.at('servers').items());
    if (!server) return this.root.at('basePath').text ?? '';
    return (server.at('url').text ?? '').replace(/\{([^{}]*)\}/g, (_, name: string) => {
      const { value } = server.at('variables').at(name).at('default');
      return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    });
  }

  /** How `--operations` names it. */
  get handle(): string {
    return printable(this.id && /^[\w.-]+$/.test(this.id) ? this.id : `${this.verb} ${this.path}`);
  }

  get title(): string {
    return printable(`${this.verb} ${this.path}${this.id ? ` (${this.id})` : ''}`);
  }

  /** Whether its path, id or tags hold these letters. It rules out most of a large description quickly. */
  mentions(letters: string): boolean {
    this.letters ??= lettersOf(`${this.path}${this.id ?? ''}${this.tags.join('')}`);
    return this.letters.includes(letters);
  }

  parameters(place: 'query' | 'header' | 'path'): Parameter[] {
    return readParameters(this.parameterNodes, place);
  }

  request(): Body | undefined {
    const swaggerBody = this.parameterNodes.findLast((node) => node.at('in').text === 'body');
    return swaggerBody
      ? this.bodyOf(swaggerBody, 'consumes')
      : this.bodyOf(this.node.at('requestBody'), 'consumes');
  }

  /** The JSON of each successful reply, with nothing for one that has none. */
  replies(): (Schema | undefined)[] {
    return this.successes.map((response) => this.bodyOf(response, 'produces')?.schema);
  }

  /** The names of the headers that a successful reply has. */
  replyHeaders(): string[] {
    return this.successes
      .flatMap((response) => response.resolved().at('headers').entries())
      .map(([name]) => name);
  }

  private get parameterNodes(): Node[] {
    return [this.pathItem, this.node]
      .flatMap((owner) => owner.at('parameters').items())
      .map((parameter) => parameter.resolved());
  }

  private get successes(): Node[] {
    const all = this.node.at('responses').entries();
    const successes = all.filter(([status]) => status.startsWith('2'));
    return (successes.length ? successes : all.filter(([status]) => status === 'default')).map(
      ([, response]) => response,
    );
  }

  /** Swagger 2.0 has one schema beside a list of media types, where OpenAPI 3 has one for each. */
  private bodyOf(node: Node, swaggerKey: 'consumes' | 'produces'): Body | undefined {
    const owner = node.resolved();
    if (!owner.at('schema').exists) return jsonBody(owner.at('content').entries());
    const declared = [this.node, this.root]
      .map((each) => [each.at(swaggerKey).value].flat().filter((type) => typeof type === 'string'))
      .find((types) => types.length);
    return jsonBody((declared ?? ['application/json']).map((type) => [type, owner]));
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
        .map(
          (verb) => new Operation(verb.toUpperCase(), path, item.at(verb).resolved(), item, root),
        );
    });
}

function jsonBody(content: readonly [string, Node][]): Body | undefined {
  // JSON Patch is JSON too, but a list of edits and not the entity.
  for (const kind of [/^application\/json\b(?!-)/, /^(?!.*json-patch).*[+/]json\b/, /^\*\/\*/]) {
    const [mediaType, media] = content.find(([type]) => kind.test(type.trim().toLowerCase())) ?? [];
    const schema = media?.resolved().at('schema');
    if (mediaType && schema?.exists) return { mediaType, schema: new Schema(schema) };
  }
  return undefined;
}
