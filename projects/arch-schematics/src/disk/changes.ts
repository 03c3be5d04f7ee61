import type { Tree } from '@angular-devkit/schematics';

/** A file that a schematic writes or deletes. Its path is relative to the workspace's root. */
export interface Change {
  readonly path: string;
  readonly action: 'create' | 'update' | 'delete';
  /** Empty for a file that is deleted. */
  readonly content: Buffer;
}

export function changesOf(tree: Tree): Change[] {
  return tree.actions.map((action) => {
    const path = action.path.slice(1);
    if (action.kind === 'r')
      throw new Error(`A schematic renamed ${path}, which none of ours may do.`);
    if (action.kind === 'd') return { path, action: 'delete', content: Buffer.alloc(0) };
    return { path, action: action.kind === 'c' ? 'create' : 'update', content: action.content };
  });
}
