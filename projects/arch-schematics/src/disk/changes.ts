import type { Tree } from '@angular-devkit/schematics';

/** A file that a schematic writes. Its path is relative to the workspace's root. */
export interface Change {
  readonly path: string;
  readonly action: 'create' | 'update';
  readonly content: Buffer;
}

export function changesOf(tree: Tree): Change[] {
  return tree.actions.map((action) => {
    if (action.kind !== 'c' && action.kind !== 'o') {
      throw new Error(`A schematic deleted or renamed ${action.path}, which none of ours may do.`);
    }
    return {
      path: action.path.slice(1),
      action: action.kind === 'c' ? 'create' : 'update',
      content: action.content,
    };
  });
}
