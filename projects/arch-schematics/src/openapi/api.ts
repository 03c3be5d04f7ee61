import { SchematicsException } from '@angular-devkit/schematics';
import { kebab, lettersOf, singular, wordsOf } from '../naming';
import { type Node, openDescription } from './description/node';
import { listOperations, type Operation } from './description/operation';
import { collectionOf, roles } from './operations/candidates';
import { readResource, type Resource } from './resource';
import { spellingsOf } from './spelling';

/** An opened description, whose resources are read as they are asked for. */
export class Api {
  readonly operations: readonly Operation[];
  private readonly root: Node;
  private readonly read = new Map<string, Resource | SchematicsException>();
  private collections?: Map<string, string>;

  constructor(readonly path: string) {
    this.root = openDescription(path);
    this.operations = listOperations(this.root);
  }

  /** The slips in the parts of the description that have been read. */
  get slips(): string[] {
    return this.root.slips;
  }

  /** The last segment of each collection's path, by its letters. */
  get segments(): ReadonlyMap<string, string> {
    if (this.collections) return this.collections;
    const last = new Set(this.operations.map((each) => collectionOf(each).at(-1) ?? '{'));
    const named = [...last]
      .filter((segment) => !segment.includes('{'))
      .map((segment) => segment.replace(/\.json$/, ''));
    return (this.collections = new Map(named.map((segment) => [lettersOf(segment), segment])));
  }

  /** The resource that some path calls so, if it can be read without flags. */
  find(name: string): Resource | undefined {
    const segment = spellingsOf(name)
      .map((letters) => this.segments.get(letters))
      .find(Boolean);
    const result = segment === undefined ? undefined : this.resourceAt(segment);
    return result instanceof SchematicsException ? undefined : result;
  }

  /** The resource of a segment, or why it cannot be read without flags. */
  resourceAt(segment: string): Resource | SchematicsException {
    const name = kebab(singular(segment));
    let result = this.read.get(lettersOf(name));
    if (result) return result;
    try {
      const resource = readResource(this.operations, {
        resource: name,
        folders: [],
        wanted: roles,
        picks: [],
      });
      result = { ...resource, name: spelledOut(resource) };
    } catch (error) {
      if (!(error instanceof SchematicsException)) throw error;
      result = error;
    }
    this.read.set(lettersOf(name), result);
    return result;
  }
}

/** `/pettypes` does not show where its words end, but the schema `PetTypeDto` does. */
function spelledOut({ name, entity }: Resource): string {
  const words = wordsOf(entity.name ?? '');
  const starts = words.map((_, index) => words.slice(0, index + 1).join(' '));
  const match = name.includes('-')
    ? undefined
    : starts.find((start) => lettersOf(start) === name && !/^\w /.test(start));
  return match ? kebab(match) : name;
}
