import { callRule, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { recover } from '../disk/recover';
import { workspaceRoot } from '../disk/workspace-root';
import { type AskingContext, openQuestions } from '../workspace/questions';
import { guarded } from './guarded';
import { hostMayAsk, hostProgram, isCheck, isDryRun, isUpdate } from './host';
import { journalUntilExit } from './journaled';
import { tidyEdits } from './tidy-edits';

/** A schematic as `ng generate` and `nx g` run it: checked against the disk, and able to ask. */
export function hosted(schematic: (options: object) => Rule, given: object): Rule {
  // Nx hands its own `--defaults` on.
  const options = { ...given, defaults: undefined };
  return async (tree, context) => {
    const questions = hostMayAsk() ? openQuestions(process.stdin, process.stdout) : undefined;
    const asking: AskingContext = { ...context, ask: questions?.ask };
    try {
      const root = workspaceRoot(tree);
      const command = JSON.stringify([schematic.name, options]);
      const writes = hostProgram() !== undefined && !isDryRun() && !isCheck(options);
      if (root !== undefined && hostProgram() !== undefined) {
        const { notes, finished } = recover(root, command, writes);
        for (const note of notes) context.logger.warn(note);
        if (finished) return haveFormatted(tree, finished);
      }
      const rule = guarded(schematic(options));
      await new Promise<void>((complete, error) =>
        callRule(rule, tree, asking).subscribe({ complete, error }),
      );
      if (root === undefined) return;
      const project = { tree, logger: context.logger };
      // Unlike `ng`, Nx formats nothing after a schematic.
      if (hostProgram() === 'nx') await tidyEdits(project, root);
      if (isUpdate(options)) await (await import('./finish-update')).finishUpdate(project, root);
      if (writes) journalUntilExit(tree, root, command);
    } catch (error) {
      // Nx prints the whole error, and a stack would bury a message that is meant for the user.
      if (hostProgram() !== 'nx' || !(error instanceof SchematicsException)) throw error;
      throw Object.assign(new Error(error.message), { stack: 'Nothing was written.' });
    } finally {
      questions?.close();
    }
  };
}

/** `ng` formats only what a run has written, and may have been killed before it did. */
function haveFormatted(tree: Tree, paths: readonly string[]): void {
  if (hostProgram() !== 'ng') return;
  for (const path of paths) {
    const content = tree.read(path);
    if (content) tree.overwrite(path, content);
  }
}
