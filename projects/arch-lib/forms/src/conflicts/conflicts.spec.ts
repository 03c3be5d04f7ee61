import { Failure } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { textOf } from '../../../test/app';
import { alerts, click, named, type } from '../../../test/forms';
import { held, lost, openSlip, type Slip, slipKinds } from '../../../test/slips';

const conflicts = (within = '') =>
  Array.from(document.querySelectorAll(`${within} .arch-conflict p`), textOf);

/** A save is several promises long. */
async function save() {
  await click('Save');
  await flush();
}

async function addTag(position: number, tag: string) {
  await click('Add to Tags');
  await type(`Tags ${position}`, tag);
}

describe.each(slipKinds)('editing a record with a colleague, in %s', (_name, kind) => {
  async function inConflict() {
    const app = await openSlip(kind, '1');
    await type('Title', 'Mine');
    await type('Text', 'Also mine');
    app.server.stored = { ...app.server.stored, title: 'Theirs' };
    await save();
    return app;
  }

  it('sends nothing, and shows the other value at the field, with the focus', async () => {
    const { server, messages } = await inConflict();
    expect(conflicts('arch-conflict')).toEqual(['Title was changed by someone else to: Theirs']);
    expect(conflicts('arch-problems')).toEqual([]);
    expect(document.activeElement?.className).toContain('arch-conflict');
    await save();
    expect([server.stored.text, named('Title').value, messages]).toEqual([null, 'Mine', []]);
  });

  it.each([
    ['Keep mine', 'Mine'],
    ['Use theirs', 'Theirs'],
  ])('saves the rest after "%s"', async (choice, title) => {
    const { server } = await inConflict();
    await click(choice);
    expect([named('Title').value, document.activeElement]).toEqual([title, named('Save')]);
    expect(alerts()).toEqual(['Your choices are not saved yet. Save again to finish.']);
    await save();
    expect(server.stored).toEqual({ title, text: 'Also mine', tags: ['a'] });
  });

  it('shows one value where a list was promised as a list of one, and leaves it alone', async () => {
    const { server } = await openSlip(kind, '1');
    server.shown.set((server.stored = { ...server.stored, tags: 'gas' as never }));
    await flush();
    expect(named('Tags 1').value).toBe('gas');
    await type('Title', 'Mine');
    await save();
    expect(server.stored).toMatchObject({ title: 'Mine', tags: 'gas' });
  });

  it.each([[null], [undefined], [42]])(
    'saves text that is typed over a stored %j',
    async (title) => {
      const { server } = await openSlip(kind, '1');
      server.shown.set((server.stored = { ...server.stored, title: title as never }));
      await flush();
      expect(named('Title').value).toBe(String(title ?? ''));
      await type('Title', '007');
      await save();
      expect(server.stored.title).toBe('007');
    },
  );

  it("shows an empty field, not the old value, once the record's value has gone", async () => {
    const { server } = await openSlip(kind, '1');
    server.shown.set({ tags: ['a'] } as Slip);
    await flush();
    expect(named('Title').value).toBe('');
  });

  it.each([
    [0, ['0']],
    ['', []],
  ])('shows a list that is stored as %j', async (tags, rows) => {
    const { server } = await openSlip(kind, '1');
    server.shown.set((server.stored = { ...server.stored, tags: tags as never }));
    await flush();
    const inputs = document.querySelectorAll<HTMLInputElement>('arch-row input');
    expect(Array.from(inputs, ({ value }) => value)).toEqual(rows);
  });

  it('adds and removes no row during a save, and does again after its failure', async () => {
    const { server } = await openSlip(kind, '1');
    const write = held({ failure: new Failure('validation') });
    const rows = () => document.querySelectorAll('arch-row').length;
    server.troubles.push(write);
    await type('Title', 'Mine');
    await save();
    await click('Add to Tags');
    expect(rows()).toBe(1);
    await click('Remove Tags 1');
    expect(rows()).toBe(1);
    write.release();
    await flush();
    await flush();
    await click('Remove Tags 1');
    expect(rows()).toBe(0);
  });

  it('asks again if the colleague has changed it again', async () => {
    const { server } = await inConflict();
    await click('Keep mine');
    server.stored = { ...server.stored, title: 'Third' };
    await save();
    expect([conflicts(), server.stored.title]).toEqual([[expect.stringMatching('Third')], 'Third']);
  });

  it('keeps the conflict if the user types the old value back', async () => {
    const { server } = await inConflict();
    await type('Title', 'Old');
    await click('Keep mine');
    await save();
    expect(server.stored.title).toBe('Old');
  });

  it('shows a conflict that a refresh brings, in the problems if the field has no view', async () => {
    const { server } = await openSlip(kind, '1');
    await type('Text', 'Mine');
    server.shown.set((server.stored = { title: 'New title', text: 'Theirs' }));
    await flush();
    expect(conflicts('arch-problems')).toEqual(['Text was changed by someone else to: Theirs']);
    expect(named('Title').value).toBe('New title');
    await type('Text', 'Theirs');
    expect(conflicts()).toEqual([]);
  });

  it.each([false, true])('keeps both new tags, and leaves null (refresh: %s)', async (refresh) => {
    const { server } = await openSlip(kind, '1');
    await addTag(2, 'mine');
    server.stored = { ...server.stored, tags: ['a', 'theirs'] };
    if (refresh) server.shown.set(server.stored);
    await flush();
    // No row moves under the user's cursor.
    expect(named('Tags 2').value).toBe('mine');
    await save();
    expect(server.stored).toEqual({ title: 'Old', text: null, tags: ['a', 'theirs', 'mine'] });
  });

  it('takes its own earlier save for no conflict, and can undo it', async () => {
    const { server } = await openSlip(kind, '1');
    for (const title of ['First', 'Second', 'Old']) {
      await type('Title', title);
      await save();
      expect([server.stored.title, conflicts()]).toEqual([title, []]);
    }
  });

  it('goes on from the reply to a save, which the server may have tidied', async () => {
    const { server } = await openSlip(kind, '1');
    for (const title of ['First ', 'First and second']) {
      await type('Title', title);
      await save();
    }
    expect([server.stored.title, conflicts()]).toEqual(['First and second', []]);
    server.stored = { ...server.stored, title: 'Old' };
    await type('Title', 'Third');
    await save();
    expect(conflicts()).toEqual(['Title was changed by someone else to: Old']);
  });

  it("does not blame a colleague for what may be the user's own try", async () => {
    const { server } = await openSlip(kind, '1');
    server.troubles.push(lost(true));
    await type('Title', 'Mine ');
    await save();
    expect(conflicts()).toEqual([expect.stringMatching(/may have been saved by your.*: Mine$/)]);
  });

  it('shows the merged list that the server has refused', async () => {
    const { server } = await openSlip(kind, '1');
    const failure = new Failure('validation', '', { fieldErrors: { tags: ['At most 2.'] } });
    const second = held({ failure });
    server.troubles.push({ failure }, second);
    await addTag(2, 'mine');
    server.stored = { ...server.stored, tags: ['a', 'theirs'] };
    await save();
    second.release();
    await flush();
    await flush();
    expect([named('Tags 2').value, named('Tags 3').value]).toEqual(['theirs', 'mine']);
    expect(textOf(named('Tags'))).toContain('At most 2.');
  });

  it('says that the save failed if the latest record cannot be shown', async () => {
    const { server, errors } = await openSlip(kind, '1');
    await type('Title', 'Mine');
    server.stored = { title: 'Theirs', isBroken: true } as Slip;
    await save();
    expect([alerts()[1], errors.splice(0).length]).toEqual([expect.stringMatching('failed'), 1]);
  });

  it('keeps a merged tag through a second save, though the page has not read it', async () => {
    const { server } = await openSlip(kind, '1');
    server.stored = { ...server.stored, tags: ['a', 'theirs'] };
    await addTag(2, 'mine');
    await save();
    await type('Tags 1', 'b');
    await save();
    expect([...server.stored.tags!].sort()).toEqual(['b', 'mine', 'theirs']);
  });

  it('undoes a try that was stored after the form gave it up', async () => {
    const { server } = await openSlip(kind, '1');
    await type('Title', 'Mine');
    await addTag(2, 'wrong');
    server.troubles.push({ failure: new Failure('timeout') });
    await save();
    expect(alerts().join(' ')).toMatch(/may have been saved.*safe to save again/);
    server.stored = { ...server.stored, title: 'Mine', tags: ['a', 'wrong'] };
    await type('Title', 'Old');
    await type('Tags 2', 'right');
    await save();
    expect(server.stored).toMatchObject({ title: 'Old', tags: ['a', 'right'] });
  });

  it('shows no conflict with its own save, when a refresh brings that first', async () => {
    const { server } = await openSlip(kind, '1');
    const write = held();
    server.troubles.push(write);
    await type('Title', ' Mine');
    await save();
    server.shown.set({ ...server.stored, title: 'Mine' });
    await flush();
    expect(conflicts()).toEqual([]);
    write.release();
    await flush();
    await flush();
    expect([conflicts(), named('Title').value]).toEqual([[], 'Mine']);
  });
});
