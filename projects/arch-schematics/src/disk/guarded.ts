import { chain, type Rule } from '@angular-devkit/schematics';
import { workspaceRoot } from '../code/workspace-root';
import { changesOf } from './changes';
import { destinationOf } from './destination';

/**
 * Checks a rule's changes against the disk before the Angular CLI writes them, for it follows any
 * link, and stops halfway at a file that it cannot write.
 */
export function guarded(rule: Rule): Rule {
  return (before) => {
    // Found first, because the rule may change the angular.json by which the root is known.
    const root = workspaceRoot(before);
    const check: Rule = (after) => {
      if (root !== undefined) for (const { path } of changesOf(after)) destinationOf(root, path);
    };
    return chain([rule, check]);
  };
}
