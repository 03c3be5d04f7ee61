import { Location } from '@angular/common';
import { resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { form, validate, validateAsync } from '@angular/forms/signals';
import { Failure, type FieldErrors, ok, provideArch } from 'arch-lib';
import { submission, withFormTexts } from 'arch-lib/forms';
import { signalSubmission } from 'arch-lib/signal-forms';
import { flush, testViewModel } from 'arch-lib/testing';
import { ConfirmationDialog } from 'arch-lib/ui';
import { config, type Observable, of, throwError } from 'rxjs';
import { inPage, setUp, textOf } from '../../../test/app';
import {
  blankProduct,
  click,
  descriptionOf,
  formKinds,
  named,
  openForm,
  problems,
  type,
} from '../../../test/forms';

const refusal = (fieldErrors: FieldErrors) =>
  new Failure('validation', 'Refused.', { fieldErrors });
const question = () => document.querySelector('dialog');
const warnsOnUnload = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe.each(formKinds)('%s', (_, kind) => {
  async function saving() {
    const page = await openForm(kind);
    await type('Name', 'Lamp');
    await click('Save');
    const refuse = async (failure: Failure) => (page.calls.at(-1)!.reject(failure), flush());
    const accept = async () => (page.calls.at(-1)!.resolve('id-1'), flush());
    return { ...page, refuse, accept };
  }

  it('sends nothing while a field is wrong, and puts the focus on the first', async () => {
    const { calls, errors } = await openForm(kind);
    await type('Name', '  ');
    await type('Stock', '1.5');
    expect(descriptionOf('Stock')).toBe('');
    await click('Save');
    expect(document.activeElement).toBe(named('Name'));
    expect(descriptionOf('Name')).toBe('As on the box. This field is required.');
    expect(descriptionOf('Stock')).toBe('Enter a whole number.');

    await type('Name', 'Lamp');
    await click('Save');
    expect(document.activeElement).toBe(named('Stock'));
    expect([calls, errors]).toEqual([[], []]);
  });

  it('keeps the browser from submitting it, with or without the app', async () => {
    const { element } = await openForm(kind);
    const form = element.querySelector('form')!;
    const goesOn = form.dispatchEvent(new Event('submit', { cancelable: true }));
    expect([goesOn, form.getAttribute('method')]).toEqual([false, 'dialog']);
  });

  it('sends once on a double click, and again only after another change', async () => {
    const { vm, calls, shown, accept } = await saving();
    const saved: string[] = [];
    TestBed.runInInjectionContext(() => vm.save.saved.listen((id) => saved.push(id)));
    await click('Save');
    expect(vm.save.isSaving()).toBe(true);
    await accept();
    await click('Save');
    expect(calls.map(({ input }) => input)).toEqual([
      { value: { ...blankProduct(), name: 'Lamp' }, changed: { name: 'Lamp' } },
    ]);
    expect([saved, shown, vm.save.isSaving()]).toEqual([['id-1'], ['Saved.'], false]);

    await type('City', 'Oslo');
    await click('Save');
    expect(calls[1].input.changed).toEqual({ address: { postCode: '', city: 'Oslo' } });
  });

  it.each([
    ['NAME', 'Name'],
    ['$.name', 'Name'],
    ['product.name', 'Name'],
    ['product[name]', 'Name'],
    ['data.attributes.stock', 'Stock'],
    ['address.post_code', 'Post code'],
    ['Product.Address.PostCode', 'Post code'],
    ['town', 'City'],
    ['owner', 'Owner'],
    ['tags[0]', 'Tags'],
    ['tags.0', 'Tags'],
    ['colours.1', 'Colours'],
  ])("shows the server's message about %s at %s, with the focus", async (key, label) => {
    const { refuse } = await saving();
    await refuse(refusal({ [key]: ['<b>No.</b>', 'Never.'] }));
    expect(descriptionOf(label)).toContain('<b>No.</b> Never.');
    expect(document.activeElement).toBe(named(label));
    expect(problems()).toEqual(['Refused.']);
  });

  it('shows the messages that have no field above the buttons, and nowhere else', async () => {
    const { refuse, shown, errors } = await saving();
    await refuse(
      refusal({
        'supplier.name': ['Unknown.'],
        code: ['Taken.'],
        address: ['Not served.'],
        sales_region: ['Closed.'],
        non_field_errors: ['Too late.'],
      }),
    );
    expect(problems()).toEqual([
      'Refused.',
      'Supplier name: Unknown.',
      'Code: Taken.',
      'Address: Not served.',
      'Sales region: Closed.',
      'Too late.',
    ]);
    expect([descriptionOf('Name'), shown, errors]).toEqual(['As on the box.', [], []]);
  });

  it("drops the server's message at an edit of its field, and all at the next try", async () => {
    const { refuse, calls } = await saving();
    await refuse(refusal({ town: ['A'], stock: ['B'], name: ['C'], tags: ['D'], other: ['E'] }));
    await type('City', 'Oslo');
    expect(['City', 'Stock'].map(descriptionOf)).toEqual(['', 'B']);

    await click('Save');
    expect(['Stock', 'Name', 'Tags'].map(descriptionOf)).toEqual(['', 'As on the box.', '']);
    expect(problems()).toEqual([]);
    expect(calls[1].input.value).toEqual({
      ...calls[0].input.value,
      address: { postCode: '', city: 'Oslo' },
    });
  });

  it('follows the saved value around what the user has changed', async () => {
    const { vm, calls, errors } = await openForm(kind);
    const lamp = { ...blankProduct(), name: 'Lamp', tags: ['a', 'b'], size: 'l' };
    vm.stored.set(lamp);
    await flush();
    expect([named('Tags 2').value, vm.save.hasUnsavedInput()]).toEqual(['b', false]);

    await type('Name', 'Mine');
    await type('City', 'Oslo');
    const address = { postCode: '0150', city: 'Bergen' };
    vm.stored.set({ ...lamp, name: 'Theirs', tags: ['c'], colours: ['red'], size: 's', address });
    await flush();
    expect(['Name', 'City', 'Post code', 'Tags 1'].map((name) => named(name).value)).toEqual([
      'Mine',
      'Oslo',
      '0150',
      'c',
    ]);
    expect(textOf(named<HTMLSelectElement>('Size').selectedOptions[0])).toBe('Small');
    expect(named('Red').checked).toBe(true);

    await click('Remove Tags 1');
    vm.stored.set({ ...lamp, address });
    await flush();
    await click('Save');
    expect(calls[0].input.changed).toEqual({
      name: 'Mine',
      tags: [],
      address: { postCode: '0150', city: 'Oslo' },
    });
    expect(errors).toEqual([]);
  });

  it('takes no input during a save, and takes it again after a failure', async () => {
    const { refuse } = await saving();
    await type('Name', 'Late');
    await click('Featured');
    const press = (key: string) =>
      named('Size').dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
    expect([named('Name').value, named('Featured').checked]).toEqual(['Lamp', false]);
    expect([press('ArrowDown'), press('Tab')]).toEqual([false, true]);

    await refuse(new Failure('network'));
    await type('Name', 'Late');
    expect(named('Name').value).toBe('Late');
  });

  it('counts as unsaved what an input method has entered during a save', async () => {
    const { vm, accept, calls } = await saving();
    named('City').value = '東京';
    named('City').dispatchEvent(new Event('input'));
    await accept();
    expect([named('City').value, vm.save.hasUnsavedInput()]).toEqual(['東京', true]);
    await click('Save');
    expect(Object.keys(calls[1].input.changed)).toEqual(['address']);
  });

  it('refuses a half-typed number, which the browser calls empty', async () => {
    const { calls, vm } = await openForm(kind);
    let badInput = true;
    Object.defineProperty(named('Stock'), 'validity', { get: () => ({ badInput }) });
    await type('Stock', '');
    expect(vm.save.hasUnsavedInput()).toBe(true);
    await type('Name', 'Lamp');
    await click('Save');
    expect([descriptionOf('Stock'), calls]).toEqual(['This is incomplete or not valid.', []]);

    badInput = false;
    await type('Stock', '');
    await click('Save');
    expect(calls[0].input.value.stock).toBeNull();
  });

  it('asks before Back loses input, and stays or goes as it is told', async () => {
    const { router } = await openForm(kind);
    expect(warnsOnUnload()).toBe(false);
    await type('Name', 'Lamp');
    expect(warnsOnUnload()).toBe(true);
    jest.useFakeTimers();
    const back = async () => {
      TestBed.inject(Location).back();
      await jest.advanceTimersByTimeAsync(1);
      await flush();
    };
    await back();
    expect(textOf(question()!.querySelector('h2')!)).toBe('Discard your changes?');
    await click('Keep editing');
    expect([router.url, named('Name').value, question()]).toEqual(['/form', 'Lamp', null]);

    const leaving = router.navigateByUrl('/other');
    await flush();
    await click('Discard');
    expect([await leaving, question(), warnsOnUnload()]).toEqual([true, null, false]);
  });

  it('lets the user leave during a save, and tells of its success', async () => {
    const { go, accept, shown, errors } = await saving();
    expect(await go('/other')).toBe('(plain)');
    await accept();
    expect([shown, errors]).toEqual([['Saved.'], []]);
  });

  it('tells once of a failure after the page has gone', async () => {
    const { go, refuse, shown, errors } = await saving();
    await go('/other');
    await refuse(refusal({ name: ['No.'] }));
    expect([shown, errors]).toEqual([['Your input was not saved. Refused.'], []]);
  });

  it('works in a ViewModel that has no page', async () => {
    const open = jest.fn(() => Promise.resolve(false));
    setUp({ provide: ConfirmationDialog, useValue: { open } });
    const { viewModel: vm, canLeave } = testViewModel(kind.viewModel);
    expect(await vm.save.submit()).toBe(false);
    vm.stored.set({ ...blankProduct(), name: 'Lamp' });
    await flush();
    const saved = vm.save.submit();
    vm.server.calls[0].resolve('id-1');
    expect([await saved, await canLeave(), open.mock.calls]).toEqual([true, true, []]);
  });

  it("speaks the app's language, as it changes", async () => {
    const language = signal({ optional: 'Freiwillig', errors: { required: 'Pflichtfeld.' } });
    const { text } = await openForm(kind, provideArch(withFormTexts(() => language)));
    await type('Stock', '-1');
    await click('Save');
    expect(text()).toContain('Freiwillig');
    expect(['Name', 'Stock'].map(descriptionOf)).toEqual([
      'As on the box. Pflichtfeld.',
      'Enter 0 or more.',
    ]);
    language.set({ optional: 'Facultatif', errors: { required: 'Obligatoire.' } });
    await flush();
    expect(descriptionOf('Name')).toContain('Obligatoire.');
  });
});

describe('a rule that takes time', () => {
  const makers = {
    'Reactive Forms': (isTaken: () => Promise<boolean>, send: () => any) => {
      const name = new FormControl('a', null, async () =>
        (await isTaken()) ? { taken: true } : null,
      );
      return submission(new FormGroup({ name }), { send });
    },
    'Signal Forms': (isTaken: () => Promise<boolean>, send: () => any) => {
      const fields = form(signal({ name: 'a' }), (path) =>
        validateAsync(path.name, {
          params: ({ value }) => value(),
          factory: (params) => resource({ params, loader: isTaken }),
          onSuccess: (taken) => (taken ? { kind: 'taken' } : null),
          onError: () => null,
        }),
      );
      return signalSubmission(fields, { send });
    },
  };

  describe.each(Object.entries(makers))('in %s', (_, make) => {
    it.each([
      ['passes', false, false, 1],
      ['fails', true, false, 0],
      ['passes after the page has gone', false, true, 0],
    ])('is waited for, and %s', async (_name, taken, leaves, requests) => {
      setUp();
      let answer!: (taken: boolean) => void;
      const verdict = new Promise<boolean>((resolve) => (answer = resolve));
      const send = jest.fn(() => Promise.resolve(ok()));
      const [save, page] = inPage(() => make(() => verdict, send));
      const saved = save.submit();
      await flush();
      expect([save.isSaving(), send.mock.calls]).toEqual([true, []]);
      if (leaves) page.dispose();
      answer(taken);
      await flush();
      expect([await saved, send.mock.calls.length]).toEqual([requests === 1, requests]);
    });

    it('is given up, by its name, and its late answer sends nothing', async () => {
      jest.useFakeTimers();
      setUp();
      let answer!: (taken: boolean) => void;
      const verdict = new Promise<boolean>((resolve) => (answer = resolve));
      const send = jest.fn(() => Promise.resolve(ok()));
      const [save] = inPage(() => make(() => verdict, send));
      const saved = save.submit();
      await jest.advanceTimersByTimeAsync(15_000);
      expect([await saved, save.isSaving()]).toEqual([false, false]);
      expect(save.problems()).toEqual(['Name: This could not be checked. Try again.']);
      answer(false);
      await flush();
      expect(send).not.toHaveBeenCalled();
      const again = save.submit();
      await flush();
      expect(await again).toBe(true);
    });
  });

  it('and has lost its connection does not keep the form from being saved later', async () => {
    jest.useFakeTimers();
    jest.replaceProperty(config, 'onUnhandledError', () => undefined);
    setUp();
    let check: Observable<null> = throwError(() => new Failure('network'));
    const address = new FormGroup({ postCode: new FormControl('a', null, () => check) });
    const send = () => Promise.resolve(ok());
    const [save] = inPage(() => submission(new FormGroup({ address }), { send }));
    void save.submit();
    await jest.advanceTimersByTimeAsync(15_000);
    expect(save.problems()).toEqual(['Address post code: This could not be checked. Try again.']);
    check = of(null);
    expect(await save.submit()).toBe(true);
  });
});

it('shows a rule about several fields as a problem, by its own key or message', async () => {
  setUp(provideArch(withFormTexts({ errors: { order: 'The end is before the start.' } })));
  const send = () => Promise.resolve(ok());
  const [saves] = inPage(() => [
    submission(new FormGroup({ at: new FormControl(1) }, () => ({ order: true })), { send }),
    submission(new FormGroup({ at: new FormControl(1) }, () => ({ message: 'Own.' })), { send }),
    submission(new FormGroup({ at: new FormControl(1) }, () => ({ unheardOf: true })), { send }),
    signalSubmission(
      form(signal({ at: 1 }), (path) => validate(path, () => ({ kind: 'order' }))),
      { send },
    ),
  ]);
  for (const save of saves) await save.submit();
  expect(saves.flatMap((save) => save.problems())).toEqual([
    'The end is before the start.',
    'Own.',
    'This is not valid.',
    'The end is before the start.',
  ]);
});

it('reports a send that throws, and can be tried again', async () => {
  const errors = setUp();
  const send = jest.fn(() => Promise.resolve(ok())).mockRejectedValueOnce(new Error('Bug.'));
  const [save] = inPage(() => submission(new FormGroup({}), { send }));
  expect([await save.submit(), save.problems()]).toEqual([false, ['Something went wrong.']]);
  expect(errors).toEqual([new Error('Bug.')]);
  expect(await save.submit()).toBe(true);
});

it('does not ask where it is told not to', async () => {
  setUp();
  const group = new FormGroup({ password: new FormControl('') });
  const [, page] = inPage(() =>
    submission(group, { send: () => Promise.resolve(ok()), askBeforeLeaving: false }),
  );
  group.markAsDirty();
  expect([await page.canLeave(), warnsOnUnload()]).toEqual([true, false]);
});
