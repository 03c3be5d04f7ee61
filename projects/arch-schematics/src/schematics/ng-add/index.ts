import type { Rule } from '@angular-devkit/schematics';
import { parseOptions } from '../../definition';
import { addRootProvider, openProject } from '../../workspace';
import definition from './definition';

export default function ngAdd(given: object): Rule {
  const options = parseOptions(definition, given);
  return (tree, context) => {
    addRootProvider(openProject(tree, context, options), { name: 'provideArch', from: 'arch-lib' });
  };
}
