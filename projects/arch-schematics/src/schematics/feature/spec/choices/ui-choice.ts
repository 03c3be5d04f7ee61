import type { Project } from '../../../../workspace';
import { hasPackage, packagesOf } from '../../../../workspace/packages';
import type { KitChoice } from './kit-choice';

const material = '@angular/material';

export const uiChoice: KitChoice<'ui'> = {
  key: 'ui',
  original: 'plain',
  // A package that is only installed may belong to another one, and has no theme in the app.
  suited: ({ tree }) => (material in packagesOf(tree) ? 'material' : 'plain'),
  obstacle: (project, kit) =>
    kit === 'material' && !hasPackage(project.tree, material)
      ? `The workspace does not have Angular Material. Add it first: ${addCommand(project)}`
      : undefined,
};

function addCommand({ isNx }: Project): string {
  return isNx ? `nx add ${material}` : `ng add ${material}`;
}
