import type { Rule } from '@angular-devkit/schematics';
import { parseOptions } from '../../options';
import { camel, pascal } from '../../naming';
import { openPart, suffixedName, writePart } from '../../feature-parts/part';
import { defaultState, readState } from '../../feature-parts/state';
import definition from './definition';
import { reducerFile, reducerSpec } from './templates';

export default function reducer(given: object): Rule {
  return async (tree, context) => {
    const options = parseOptions(definition, given);
    const part = openPart(tree, context, options, { suffix: 'reducer', layer: 'presentation' });
    const fields = readState(options.state ?? defaultState, part.symbols);
    const names = part.symbols.pool();
    const model = {
      fields,
      name: names.claim(`${camel(part.name)}Reducer`, 'Definition'),
      State: names.claim(`${pascal(part.name)}State`, 'Model'),
      Action: names.claim(`${pascal(part.name)}Action`, 'Model'),
    };

    const file = suffixedName(part, 'reducer');
    await writePart(part, {
      [`${file}.ts`]: reducerFile(model),
      [`${file}.spec.ts`]: reducerSpec(model),
    });
    context.logger.info(
      `To run it, call reducer(${model.name}) from arch-lib/reducer in a field of a ViewModel.`,
    );
  };
}
