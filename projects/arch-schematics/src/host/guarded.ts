import { chain, type Rule } from '@angular-devkit/schematics';
import { noteLint } from '../code/lint/note-lint';
import { workspaceRoot } from '../disk/workspace-root';
import { changesOf } from '../disk/changes';
import { destinationOf } from '../disk/destination';

/**
 * Checks a rule's changes against the disk before the Angular CLI writes them, for it follows any
 * link, and stops halfway at a file that it cannot write. Then says how to lint them.
 */
export function guarded(rule: Rule): Rule {
  return (before) => {
    // Found first, because the rule may change the angular.json by which the root is known.
    const root = workspaceRoot(before);
    const check: Rule = (after, context) => {
      if (root === undefined) return;
      for (const { path } of changesOf(after)) destinationOf(root, path);
      noteLint(after, context, root);
    };
    return chain([rule, check]);
  };
}
