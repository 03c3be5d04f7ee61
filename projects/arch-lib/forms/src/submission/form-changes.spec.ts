import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { command, Failure, ok, query } from 'arch-lib';
import { DataCache, topic, withCache, withInvalidation } from 'arch-lib/cache';
import { submission } from 'arch-lib/forms';
import { flush } from 'arch-lib/testing';
import { inPage, manual, setUp } from '../../../test/app';
import { blankProduct, click, formKinds, named, openForm, type } from '../../../test/forms';

function edit<T>(control: FormControl<T>, value: T) {
  control.markAsDirty();
  control.setValue(value);
}

describe.each(formKinds)('%s', (_, kind) => {
  async function editing() {
    const page = await openForm(kind);
    const store = (changes: object = {}) => {
      page.vm.stored.set({ ...blankProduct(), name: 'Lamp', tags: ['a'], ...changes });
      return flush();
    };
    const save = async (name: string) => {
      await type('Name', name);
      await click('Save');
      page.calls.at(-1)!.resolve('id-1');
      await flush();
    };
    await store();
    return { ...page, store, save };
  }

  it('lets the user leave after changes that were taken back', async () => {
    const { vm, go } = await editing();
    await type('Name', 'Lamp!');
    await type('City', 'Oslo');
    await click('Add to Tags');
    await click('Featured');
    await type('Name', 'Lamp');
    await type('City', '');
    await click('Remove Tags 2');
    expect(vm.save.hasUnsavedInput()).toBe(true);
    await click('Featured');
    expect(await go('/other')).toBe('(plain)');
  });

  it('has no unsaved input in a new form that is blank again', async () => {
    const { vm } = await openForm(kind);
    await type('Name', 'L');
    expect(vm.save.hasUnsavedInput()).toBe(true);
    await type('Name', '');
    expect(vm.save.hasUnsavedInput()).toBe(false);
  });

  it('does not send a field that was taken back, and lets it follow again', async () => {
    const { store, calls } = await editing();
    await type('Name', 'Lamp!');
    await type('Name', 'Lamp');
    await type('Stock', '2');
    await store({ name: 'Theirs' });
    await click('Save');
    expect([named('Name').value, calls[0].input.changed]).toEqual(['Theirs', { stock: 2 }]);
  });

  it.each([
    ['timeout', { name: 'Lamp' }],
    ['validation', {}],
  ] as const)(
    'sends a field that was taken back after a %s only if that save may have been stored',
    async (failure, changed) => {
      const { calls } = await editing();
      await type('Name', 'Oops');
      await click('Save');
      calls[0].reject(new Failure(failure));
      await flush();
      await type('Name', 'Lamp');
      await click('Save');
      expect(calls[1].input.changed).toEqual(changed);
    },
  );

  it('counts the value from before a save as a change', async () => {
    const { vm, save, calls } = await editing();
    await save('Desk');
    await type('Name', 'Lamp');
    expect(vm.save.hasUnsavedInput()).toBe(true);
    await click('Save');
    expect(calls[1].input.changed).toEqual({ name: 'Lamp' });
  });

  it('keeps a saved field through reads from before its saves, but not if the server goes back', async () => {
    const { save, store } = await editing();
    await save('Desk');
    await save('Chair');
    const shown = [];
    for (const name of ['Lamp', 'Desk', 'Lamp']) {
      await store({ name, stock: shown.length });
      shown.push(`${named('Name').value} ${named('Stock').value}`);
    }
    expect(shown).toEqual(['Chair 0', 'Chair 1', 'Lamp 2']);
  });

  it('shows what the server has made of a saved field', async () => {
    const { save, store } = await editing();
    await save('desk');
    await store({ name: 'Desk' });
    expect(named('Name').value).toBe('Desk');
  });
});

it('keeps a saved field when a cached refresh from before the save answers', async () => {
  setUp();
  const NOTES = topic('notes');
  const get = manual<void, { title: string; views: number }>();
  const title = new FormControl('', { nonNullable: true });
  const [save] = inPage(() => {
    const note = query(get.source, { use: [withCache('note', { reads: NOTES })] });
    const update = command(() => Promise.resolve(1), { use: [withInvalidation(NOTES)] });
    return submission(new FormGroup({ title }), { follow: note.value, send: () => update.run() });
  });
  await flush();
  get.calls[0].resolve({ title: 'old', views: 1 });
  await flush();
  edit(title, 'new');
  TestBed.inject(DataCache).invalidate(NOTES);
  await flush();
  expect(await save.submit()).toBe(true);
  get.calls[1].resolve({ title: 'old', views: 2 });
  await flush();
  expect(title.value).toBe('new');
});

describe('a change', () => {
  async function start(first: unknown, isFollowed = true) {
    setUp();
    const control = new FormControl<unknown>(isFollowed ? null : first);
    const send = jest.fn((_value: object, _changed: object) => Promise.resolve(ok()));
    const follow = isFollowed ? signal({ control: first }) : undefined;
    const [save] = inPage(() => submission(new FormGroup({ control }), { follow, send }));
    await flush();
    return { control, save, changed: async () => (await save.submit(), send.mock.lastCall![1]) };
  }

  it.each<[string, (n: number) => unknown]>([
    ['date', (n) => new Date(n)],
    ['set', (n) => new Set([n])],
    ['map', (n) => new Map([['a', n]])],
    [
      'record that refers to many others',
      (n) => {
        const all = Array.from({ length: 50 }, (_, id) => ({ id, n, others: [] as object[] }));
        for (const one of all) one.others.push(...all);
        return all[0];
      },
    ],
  ])('of a %s goes by its value', async (_, make) => {
    const { control, save } = await start(make(1));
    edit(control, make(2));
    expect(save.hasUnsavedInput()).toBe(true);
    edit(control, make(1));
    expect(save.hasUnsavedInput()).toBe(false);
  });

  it('to another file counts', async () => {
    const file = new File([''], 'a');
    const { control, save } = await start(file);
    edit(control, new File([''], 'a'));
    expect(save.hasUnsavedInput()).toBe(true);
    edit(control, file);
    expect(save.hasUnsavedInput()).toBe(false);
  });

  it('that was made in place counts', async () => {
    const tags = ['a'];
    const { control, save, changed } = await start(tags);
    tags.push('b');
    edit(control, tags);
    expect([save.hasUnsavedInput(), await changed()]).toEqual([true, { control: ['a', 'b'] }]);
  });

  it('within an instance of a class counts', async () => {
    const place = new (class {
      city = 'Oslo';
    })();
    const { control, save } = await start(place);
    edit(control, Object.assign(place, { city: 'Bergen' }));
    expect(save.hasUnsavedInput()).toBe(true);
  });

  it('that empties a field which code has quietly filled counts', async () => {
    const { control, save, changed } = await start('', false);
    control.setValue('loaded', { emitEvent: false });
    edit(control, '');
    expect([save.hasUnsavedInput(), await changed()]).toEqual([true, { control: '' }]);
  });

  it('that code marks as dirty afterwards is sent', async () => {
    const { control, changed } = await start('saved');
    control.setValue('by code');
    await flush();
    control.markAsDirty();
    expect(await changed()).toEqual({ control: 'by code' });
  });

  it('is taken back by going to what code has reset the form to', async () => {
    const { control, save } = await start('', false);
    control.reset('loaded');
    await flush();
    edit(control, 'loaded!');
    edit(control, 'loaded');
    expect(save.hasUnsavedInput()).toBe(false);
  });
});
