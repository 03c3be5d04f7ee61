import { SchematicsException } from '@angular-devkit/schematics';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { checkSize, type Limits } from '../../documents/limits';
import { readBytes, readDocument } from '../../documents/read-document';

export const descriptionLimits: Limits = { bytes: 20 * 2 ** 20, depth: 100, values: 5_000_000 };

/** A value in a description. Reading from it never fails, whatever the description holds. */
export class Node {
  constructor(
    readonly value: unknown,
    private readonly files: Files,
    private readonly file: string,
    private readonly parent?: Node,
    private readonly key = '',
  ) {}

  get exists(): boolean {
    return this.value !== undefined;
  }

  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  /** A quoted "true", or YAML 1.1's yes, is not valid, but can only mean one thing. */
  get isTrue(): boolean {
    return this.value === true || /^(true|yes|on)$/i.test(this.text?.trim() ?? '');
  }

  get place(): string {
    if (!this.parent) return `${nameOf(this.file)}#`;
    return `${this.parent.place}/${this.key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  }

  /** The top of its file. */
  get root(): Node {
    return this.parent?.root ?? this;
  }

  at(key: string): Node {
    const { value } = this;
    const holds = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
    return new Node(holds ? Reflect.get(value, key) : undefined, this.files, this.file, this, key);
  }

  /** A node at this place that holds another value. */
  holding(value: unknown): Node {
    return new Node(value, this.files, this.file, this.parent, this.key);
  }

  /** Records a slip at this place that reading can go on after. */
  remark(slip: string): void {
    this.files.slips.add(printable(`${this.place}: ${slip}`));
  }

  /** The slips in what has been read of the description so far. */
  get slips(): string[] {
    return [...this.files.slips];
  }

  entries(): [string, Node][] {
    const keys = typeof this.value === 'object' && this.value ? Object.keys(this.value) : [];
    return keys.map((key) => [key, this.at(key)]);
  }

  items(): Node[] {
    return Array.isArray(this.value) ? this.entries().map(([, item]) => item) : [];
  }

  /** What this node's `$ref` points at, if it has one. */
  target(): Node | undefined {
    const ref = this.at('$ref').text;
    if (ref === undefined) return undefined;
    const refuse = (cause: string): never => {
      throw new SchematicsException(printable(`${this.place}: The $ref "${ref}" ${cause}`));
    };
    const [path, pointer = ''] = ref.split('#').map(decoded);
    if (/^([a-z][a-z\d+.-]*:|[/\\])/i.test(path) || isAbsolute(path)) {
      refuse('is not a relative file, and nothing is ever fetched. Save a copy and refer to that.');
    }
    let node: Node;
    try {
      node = this.files.open(path ? resolve(dirname(this.file), path) : this.file);
    } catch (error) {
      return refuse(`cannot be followed. ${(error as Error).message}`);
    }
    if (pointer && !pointer.startsWith('/')) refuse('names an anchor. Use a JSON pointer.');
    for (const key of pointer.split('/').slice(1)) {
      node = node.at(key.replaceAll('~1', '/').replaceAll('~0', '~'));
    }
    return node.exists ? node : refuse('points at nothing.');
  }

  /** This node, or the end of its chain of references. */
  resolved(seen?: Set<unknown>): Node {
    if (seen?.has(this.value)) {
      throw new SchematicsException(
        printable(`${this.place}: This $ref only leads back to itself.`),
      );
    }
    return this.target()?.resolved((seen ?? new Set()).add(this.value)) ?? this;
  }
}

/** The files of a description, each read when it is first needed. */
class Files {
  readonly slips = new Set<string>();
  private readonly opened = new Map<string, Node>();
  private size = 0;

  open(path: string): Node {
    const known = this.opened.get(path);
    if (known) return known;
    const name = nameOf(path);
    const bytes = readBytes(path, name, descriptionLimits);
    checkSize((this.size += bytes.length), `${name}, with the files before it`, descriptionLimits);
    const node = new Node(readDocument(bytes, name, descriptionLimits).value, this, path);
    this.opened.set(path, node);
    return node;
  }
}

export function openDescription(path: string): Node {
  const refuse = (cause: string): never => {
    throw new SchematicsException(printable(`${path}: ${cause}`));
  };
  if (/^https?:/i.test(path))
    refuse('Nothing is fetched. Save the description and pass that file.');
  const root = new Files().open(resolve(path));
  const version = root.at('openapi').value ?? root.at('swagger').value;
  if (typeof version !== 'string' && typeof version !== 'number') {
    refuse('This is not an OpenAPI description: it has no "openapi" version at the top.');
  }
  if (!/^(2(\.0)?$|3(\.[012](\.|$)|$))/.test(String(version).trim())) {
    refuse(`This is OpenAPI ${String(version)}. Only Swagger 2.0 and OpenAPI 3.0 to 3.2 are read.`);
  }
  return root;
}

/** Text from a description, without the control characters that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, ' ');
}

function nameOf(path: string): string {
  const fromHere = relative('.', path);
  return fromHere.length < path.length ? fromHere : path;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
