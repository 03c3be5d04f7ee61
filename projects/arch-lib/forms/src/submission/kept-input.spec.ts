import { TestBed } from '@angular/core/testing';
import { Failure } from 'arch-lib';
import { UserChange } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { alerts, click, descriptionOf, named, type } from '../../../test/forms';
import { held, lost, openSlip, slipKinds, type Trouble } from '../../../test/slips';

const refusal = (): Trouble => ({
  failure: new Failure('validation', '', { fieldErrors: { title: ['Taken.'] } }),
});

async function settle() {
  for (let round = 0; round < 3; round++) await flush();
}

const wouldWarn = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe.each(slipKinds)('a save that ends after its page has gone, in %s', (_name, kind) => {
  async function leaveDuringSave(id: '1' | 'new', trouble: Trouble) {
    const app = await openSlip(kind, id);
    const write = held(trouble);
    app.server.troubles.push(write);
    await type('Title', 'Milk');
    await click('Save');
    await app.go('/other');
    const end = () => (write.release(), settle());
    const goBack = () => (app.messages[0].action!.run(), settle());
    return { ...app, end, goBack };
  }

  it.each(['1', 'new'] as const)('names the record, and leads back to it (%s)', async (id) => {
    const { end, goBack, messages, router, user } = await leaveDuringSave(id, refusal());
    await end();
    expect(messages.map(({ text }) => text)).toEqual([
      '“Milk” was not saved. The data is not valid.',
    ]);
    await goBack();
    expect([router.url, named('Title').value]).toEqual([`/slips/${id}`, 'Milk']);
    expect([descriptionOf('Title'), messages[0].withdrawn?.aborted]).toEqual(['Taken.', true]);
    await router.navigateByUrl('/other');
    expect(user.asked).toEqual(['Discard your changes?']);
  });

  it('is in the form if the user comes back by another way, but not in another form', async () => {
    const { end, go } = await leaveDuringSave('new', refusal());
    await end();
    await go('/slips/1');
    expect(named('Title').value).toBe('Old');
    await go('/slips/new');
    expect(named('Title').value).toBe('Milk');
  });

  it("meets a colleague's later change as a conflict", async () => {
    const { end, goBack, server } = await leaveDuringSave('1', refusal());
    await end();
    server.shown.set((server.stored = { title: 'Theirs', text: 'New' }));
    await goBack();
    expect([named('Title').value, named('Text').value]).toEqual(['Milk', 'New']);
    await click('Keep mine');
    await click('Save');
    await settle();
    expect(server.stored).toMatchObject({ title: 'Milk', text: 'New' });
  });

  it('goes at once into the same form, if that is open and untouched', async () => {
    const { end, go, messages } = await leaveDuringSave('1', refusal());
    await go('/slips/1');
    expect(alerts()).toEqual(['What you entered here before is still being saved.']);
    await end();
    expect([named('Title').value, messages[0].action]).toEqual(['Milk', undefined]);
  });

  it('comes back only by its message once the record has been saved again', async () => {
    const { end, go, goBack } = await leaveDuringSave('1', refusal());
    await go('/slips/1');
    await type('Title', 'Butter');
    await end();
    await click('Save');
    await settle();
    await go('/other', '/slips/1');
    expect(named('Title').value).not.toBe('Milk');
    await goBack();
    expect(named('Title').value).toBe('Milk');
  });

  it('still warns before a create is repeated', async () => {
    const { end, goBack, messages, user, server } = await leaveDuringSave('new', lost(true));
    await end();
    expect(messages[0].text).toMatch('“Milk” may have been saved');
    await goBack();
    expect(alerts()[1]).toMatch('twice');
    await click('Save');
    expect([user.asked, server.created.length]).toEqual([['Save it again?'], 1]);
  });

  it('does not replace the next input without asking', async () => {
    const { end, go, goBack, user } = await leaveDuringSave('new', refusal());
    await go('/slips/new');
    await type('Title', 'Butter');
    await end();
    await goBack();
    expect([named('Title').value, user.asked]).toEqual(['Butter', ['Discard your changes?']]);
    user.answer = true;
    await goBack();
    expect(named('Title').value).toBe('Milk');
  });

  it.each([
    ['fails', refusal(), true],
    ['succeeds', {}, false],
  ])('warns before the tab closes, and after it %s: %s', async (_what, trouble, warns) => {
    const { end } = await leaveDuringSave('new', trouble);
    expect(wouldWarn()).toBe(true);
    await end();
    expect(wouldWarn()).toBe(warns);
  });

  it.each(['before', 'after'])('shows the next user nothing, if it fails %s', async (when) => {
    const { end, go, messages } = await leaveDuringSave('new', refusal());
    if (when === 'before') await end();
    await TestBed.inject(UserChange).run('/other', undefined, { waitForWrites: 0 });
    await end();
    const shown = messages.filter(({ withdrawn }) => !withdrawn?.aborted).map(({ text }) => text);
    expect(shown).toEqual(when === 'before' ? [] : ['The data is not valid.']);
    await go('/slips/new');
    expect([named('Title').value, wouldWarn()]).toEqual(['', false]);
  });
});
