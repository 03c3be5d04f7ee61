import type { Conventions } from '../../../../workspace';
import type { Feature } from '../../model/feature';
import type { FormKit } from './forms/form-kit';
import { reactiveForms } from './forms/reactive';
import { signalForms } from './forms/signals';
import { bareFrame } from './frames/bare';
import type { Frame } from './frames/frame';
import { ionicFrame } from './frames/ionic';
import { materialUi } from './ui/material';
import { plainUi } from './ui/plain';
import type { UiKit } from './ui/ui-kit';

const uiKits: Record<Feature['ui'], (conventions: Conventions) => UiKit> = {
  plain: () => plainUi,
  material: materialUi,
};
const formKits: Record<Feature['forms'], FormKit> = {
  reactive: reactiveForms,
  signals: signalForms,
};

export function uiOf({ ui, conventions }: Pick<Feature, 'ui' | 'conventions'>): UiKit {
  return uiKits[ui](conventions);
}

export function frameOf({ ionic }: Pick<Feature, 'ionic'>): Frame {
  return ionic ? ionicFrame(ionic) : bareFrame;
}

export function formsOf({ forms }: Feature): FormKit {
  return formKits[forms];
}
