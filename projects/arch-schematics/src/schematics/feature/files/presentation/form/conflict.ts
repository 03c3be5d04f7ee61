import { code, type Fragment } from '../../../../../code';
import { sentence } from '../../../../../naming';
import { kindOf } from '../../../../../spec/field-types';
import type { Feature } from '../../../model/feature';
import type { Input } from '../../../model/inputs';
import { isPrefilled } from '../../../model/rules';
import { text } from '../../../model/text';
import { lookupOf } from '../../entry/lookup';
import { labelsOf } from '../labels';

/** Where a colleague's value of an input is shown. One that shows nothing of the record has none. */
export function conflictMarkup(feature: Feature, input: Input): Fragment {
  if (!isPrefilled(feature, input)) return undefined;
  const { field, control, label } = input;
  const names = lookupOf(field) ?? labelsOf(field);
  const { timeFormat } = kindOf(field);
  return code`
    <arch-conflict [of]="vm.save" field="${control}" ${label !== sentence(control) && text(label).attribute('label')} ${names && `[names]="${names}"`} ${timeFormat && `format="${timeFormat}"`} />
  `;
}
