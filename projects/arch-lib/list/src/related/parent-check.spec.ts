import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, Failure } from 'arch-lib';
import { parentCheck } from 'arch-lib/list';
import { inPage, setUp } from '../../../test/app';
import { DeletePerson, GetPerson, peopleLookup, PeopleServer, settle } from '../../../test/people';

describe.each([
  ['a read', () => inject(GetPerson)],
  ['a lookup of all', () => peopleLookup('all')],
  ['a lookup of pages', () => peopleLookup('pages')],
])('a parent check by %s', (_, source) => {
  function start(
    id: () => number,
    { strict = false, failure = undefined as Failure | undefined } = {},
  ) {
    setUp();
    const server = TestBed.inject(PeopleServer);
    server.failing = failure && { requests: /./, with: failure };
    const [check] = inPage(() => parentCheck(source(), id, { strict }));
    const outcome = async () => {
      // As a template would, which makes a lookup go on.
      check.state();
      await settle(server);
      return [check.isBlocking(), check.state().failure?.kind];
    };
    return { check, server, outcome };
  }

  it('blocks until the parent is found, and again once it is deleted', async () => {
    const { check, outcome } = start(() => 50);
    expect([check.isBlocking(), check.state().status]).toEqual([true, 'loading']);
    expect(await outcome()).toEqual([false, undefined]);
    await TestBed.inject(DeletePerson).run(50);
    expect(await outcome()).toEqual([true, 'notFound']);
  });

  it('does not find a parent that does not exist', async () => {
    expect(await start(() => 500).outcome()).toEqual([true, 'notFound']);
  });

  it('does not find one whose id has the wrong type', async () => {
    const { outcome, server } = start(() => {
      throw new Failure('notFound');
    });
    expect([await outcome(), server.requests]).toEqual([[true, 'notFound'], []]);
  });

  it('lets a page be read if the parent cannot be loaded', async () => {
    const { outcome } = start(() => 50, { failure: new Failure('server') });
    expect(await outcome()).toEqual([false, undefined]);
  });

  it('holds a form back then, until it is tried again', async () => {
    const { check, outcome, server } = start(() => 50, {
      strict: true,
      failure: new Failure('server'),
    });
    expect(await outcome()).toEqual([true, expect.stringMatching(/server|unknown/)]);
    server.failing = undefined;
    check.reload();
    expect(await outcome()).toEqual([false, undefined]);
  });

  it('does not hold it back for a parent that the user may not read', async () => {
    const { outcome } = start(() => 50, { strict: true, failure: new Failure('forbidden') });
    expect(await outcome()).toEqual([false, undefined]);
  });
});

describe("a parent check's guard", () => {
  async function start() {
    setUp();
    const [server, send] = [TestBed.inject(PeopleServer), jest.fn(() => 'saved')];
    const [save, page] = inPage(() => {
      const check = parentCheck(inject(GetPerson), () => 50);
      return command(send, { use: [check.guard('No such person.')] });
    });
    await settle(server);
    return { server, send, save, page };
  }

  it('sends nothing for a parent that was deleted elsewhere meanwhile', async () => {
    const { server, send, save } = await start();
    expect(await save.run()).toEqual({ ok: true, value: 'saved' });
    server.rows = [];
    expect(await save.run()).toMatchObject({ failure: { message: 'No such person.' } });
    expect(send).toHaveBeenCalledTimes(1);
  });

  it('sends if the parent cannot be loaded now', async () => {
    const { server, save } = await start();
    server.failing = { requests: /./, with: new Failure('network') };
    expect((await save.run()).ok).toBe(true);
  });

  it('sends after three seconds with no answer', async () => {
    jest.useFakeTimers();
    const { server, send, save } = await start();
    server.hold();
    void save.run();
    await jest.advanceTimersByTimeAsync(2999);
    expect(send).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(1);
    expect(send).toHaveBeenCalledTimes(1);
  });

  it('loses no save whose page goes while it looks', async () => {
    const { server, save, page } = await start();
    server.hold();
    const result = save.run();
    page.dispose();
    expect((await result).ok).toBe(true);
  });
});
