import { Failure } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { alerts, click, named, type } from '../../../test/forms';
import { held, lost, openSlip, slipKinds } from '../../../test/slips';

async function save() {
  await click('Save');
  await flush();
}

describe.each(slipKinds)('a create that gets no answer, in %s', (_name, kind) => {
  async function fillIn() {
    const app = await openSlip(kind, 'new');
    await type('Title', 'Milk');
    return app;
  }

  it('is sent again only once the user has agreed to a warning', async () => {
    const { server, user } = await fillIn();
    server.troubles.push(lost(true));
    await save();
    expect(alerts().join(' ')).toMatch(/may have been saved.*twice/);
    await save();
    expect([user.asked, server.created.length]).toEqual([['Save it again?'], 1]);
    user.answer = true;
    await save();
    expect(server.created.length).toBe(2);
  });

  it('needs no warning after a refusal', async () => {
    const { server, user } = await fillIn();
    server.troubles.push({ failure: new Failure('server', '', { status: 500 }) });
    await save();
    expect(alerts()).toEqual(['Something went wrong.', expect.stringMatching('The save failed')]);
    await save();
    expect([user.asked, server.created.length]).toEqual([[], 1]);
  });

  it('is not called failed when only the second try is refused', async () => {
    const { server, user } = await fillIn();
    user.answer = true;
    server.troubles.push(lost(true), { failure: new Failure('validation') });
    await save();
    await save();
    expect(alerts()[1]).toMatch('an earlier one may have been saved');
  });

  it('is repeated under one key, which a changed input does not get', async () => {
    const { server, user } = await fillIn();
    server.takesKeys = true;
    server.troubles.push(lost(false), lost(false), lost(false), lost(false));
    await save();
    expect([server.keys.length, alerts()[1]]).toEqual([2, expect.stringMatching('safe')]);
    await save();
    expect([server.keys.length, new Set(server.keys).size, user.asked]).toEqual([4, 1, []]);
    await type('Title', 'Butter');
    user.answer = true;
    await save();
    expect([new Set(server.keys).size, user.asked.length]).toEqual([2, 1]);
  });

  it.each([
    [500, 'server', 1],
    [422, 'validation', 2],
  ] as const)('after a %i, of kind %s, has used %i key(s)', async (status, kind, keys) => {
    const { server } = await fillIn();
    server.takesKeys = true;
    server.troubles.push({ failure: new Failure(kind, '', { status }) });
    await save();
    await save();
    expect([server.keys.length, new Set(server.keys).size]).toEqual([2, keys]);
  });

  describe('and no time limit of its own', () => {
    async function overdue() {
      const app = await fillIn();
      const write = held();
      app.server.troubles.push(write);
      jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
      named('Save').click();
      await jest.advanceTimersByTimeAsync(60_000);
      jest.useRealTimers();
      await flush();
      return { ...app, write };
    }

    it('unlocks the form, and the next try does not wait behind it', async () => {
      const { server, user } = await overdue();
      expect(alerts()[0]).toMatch('may have been saved');
      await type('Title', 'Butter');
      user.answer = true;
      await save();
      expect(server.created).toMatchObject([{ title: 'Butter' }]);
    });

    it('still says "saved" if the answer comes', async () => {
      const { write, messages } = await overdue();
      write.release();
      await flush();
      await flush();
      expect([messages.map(({ text }) => text), alerts()]).toEqual([['Saved.'], []]);
    });
  });
});
