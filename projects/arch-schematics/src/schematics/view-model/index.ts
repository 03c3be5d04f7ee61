import type { Rule } from '@angular-devkit/schematics';
import { commas } from '../../code';
import { parseOptions } from '../../options';
import { openPart, writePart } from '../../feature-parts/part';
import definition from './definition';
import { viewModelFiles } from './files';
import { planViewModel } from './model';

export default function viewModel(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, { suffix: 'view-model', layer: 'presentation' });
    const plan = planViewModel(part, options);
    await writePart(part, viewModelFiles(part, plan));

    const useCases = new Set(
      plan.tasks.flatMap(({ useCase, isProvided }) => (isProvided ? [] : useCase)),
    );
    const providers = commas(`provideViewModel(${plan.name})`, [...useCases]);
    context.logger.info(
      `To use it, add this to the providers of a component or a scopedRoute: ${providers}`,
    );
  };
}
