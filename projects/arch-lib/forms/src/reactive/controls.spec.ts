import { FormControl, FormGroup, type ValidatorFn } from '@angular/forms';
import {
  greaterThan,
  absoluteUrl,
  lessThan,
  decimal,
  requiredChoice,
  requiredText,
  rowArray,
  uuid,
  wholeNumber,
} from 'arch-lib/forms';

it.each<[string, ValidatorFn, unknown[], unknown[]]>([
  ['requiredText', requiredText, ['a', ' a '], ['', ' \n', null]],
  ['requiredChoice', requiredChoice, ['', false, 0], [null]],
  ['wholeNumber', wholeNumber, [0, -3, null], [1.5, NaN]],
  ['greaterThan', greaterThan(0), [0.1, null], [0, -1]],
  ['lessThan', lessThan(0), [-0.1, null], [0, 1]],
  [
    'absoluteUrl',
    absoluteUrl,
    ['', 'https://example.com/a?b'],
    ['example.com', 'https://example.com/a b'],
  ],
  ['uuid', uuid, ['', '0F8FAD5B-d9cb-469f-a165-70867728950e'], ['0f8fad5b', 'x'.repeat(36)]],
  ['decimal', decimal, ['', '-0.10', '12345678901234567890.5', '.5'], ['1,5', '1e3', '1.', '-']],
])('%s tells good values from bad', (_, validator, good, bad) => {
  const passes = (value: unknown) => new FormControl(value, validator).valid;
  expect([...good, ...bad].filter(passes)).toEqual(good);
});

describe('rowArray', () => {
  const make = () =>
    new FormGroup({
      tags: rowArray(() => new FormControl('', { nonNullable: true }), { rows: 1 }),
    });

  it('has as many rows as the value that it is given, and as at first after a reset', () => {
    const form = make();
    form.setValue({ tags: ['a', 'b', 'c'] });
    expect(form.value.tags).toEqual(['a', 'b', 'c']);
    form.patchValue({ tags: [] });
    expect([form.getRawValue().tags, form.dirty]).toEqual([[], false]);
    form.reset({ tags: ['d', 'e'] });
    expect(form.value.tags).toEqual(['d', 'e']);
    form.reset();
    expect(form.value.tags).toEqual(['']);
  });

  it('stays disabled as it grows and shrinks', () => {
    const { tags } = make().controls;
    tags.disable();
    for (const value of [['a', 'b'], [], ['c']]) {
      tags.setValue(value);
      expect([tags.disabled, tags.getRawValue()]).toEqual([true, value]);
    }
  });
});
