import type { Feature } from '../../model/feature';
import type { FormKit } from './forms/form-kit';
import { reactiveForms } from './forms/reactive';
import { signalForms } from './forms/signals';
import { plainUi } from './ui/plain';
import type { UiKit } from './ui/ui-kit';

const uiKits: Record<Feature['ui'], UiKit> = { plain: plainUi, material: plainUi };
const formKits: Record<Feature['forms'], FormKit> = {
  reactive: reactiveForms,
  signals: signalForms,
};

export function uiOf({ ui }: Feature): UiKit {
  return uiKits[ui];
}

export function formsOf({ forms }: Feature): FormKit {
  return formKits[forms];
}
