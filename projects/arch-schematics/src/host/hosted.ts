import { callRule, type Rule, SchematicsException } from '@angular-devkit/schematics';
import { workspaceRoot } from '../disk/workspace-root';
import { type AskingContext, openQuestions } from '../workspace/questions';
import { guarded } from './guarded';
import { hostMayAsk, hostProgram, isUpdate } from './host';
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
      const rule = guarded(schematic(options));
      await new Promise<void>((complete, error) =>
        callRule(rule, tree, asking).subscribe({ complete, error }),
      );
      if (root === undefined) return;
      const project = { tree, logger: context.logger };
      // Unlike `ng`, Nx formats nothing after a schematic.
      if (hostProgram() === 'nx') await tidyEdits(project, root);
      if (isUpdate(options)) await (await import('./finish-update')).finishUpdate(project, root);
    } catch (error) {
      // Nx prints the whole error, and a stack would bury a message that is meant for the user.
      if (hostProgram() !== 'nx' || !(error instanceof SchematicsException)) throw error;
      throw Object.assign(new Error(error.message), { stack: 'Nothing was written.' });
    } finally {
      questions?.close();
    }
  };
}
