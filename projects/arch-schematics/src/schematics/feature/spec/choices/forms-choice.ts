import { angularVersion } from '../../../../workspace/packages';
import type { KitChoice } from './kit-choice';

const signalFormsStableSince = 22;

export const formsChoice: KitChoice<'forms'> = {
  key: 'forms',
  original: 'reactive',
  suited: ({ tree }) => (angularVersion(tree) < signalFormsStableSince ? 'reactive' : 'signals'),
  obstacle: ({ tree }, kit) => {
    const angular = angularVersion(tree);
    return kit === 'signals' && angular < signalFormsStableSince
      ? `Signal Forms are experimental in Angular ${angular}, which this workspace has. ` +
          `Use --forms reactive, or update to Angular ${signalFormsStableSince}.`
      : undefined;
  },
};
