import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, Failure, provideArch, query, withAsyncViews } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { ArchLoadState } from 'arch-lib/ui';
import { manual, textOf } from '../../test/app';

async function render(inputs = 'notFound="No order" heading="No luck" [deletedBy]="[remove]"') {
  const [reads, deletes] = [manual<void, string>(), manual<void, void>()];
  @Component({
    template: `<arch-load-state [of]="order" ${inputs} />`,
    imports: [ArchLoadState],
  })
  class Host {
    readonly order = query(reads.source);
    readonly remove = command(deletes.source);
  }
  const fixture = TestBed.createComponent(Host);
  const element: HTMLElement = fixture.nativeElement;
  const shown = async () => {
    await flush();
    return Array.from(element.querySelectorAll<HTMLElement>('h1, p, button'), textOf);
  };
  await flush();
  return {
    host: fixture.componentInstance,
    element,
    deletes,
    shown,
    answer: () => (reads.calls.at(-1)!.resolve('order'), shown()),
    fail: (failure: Failure) => (reads.calls.at(-1)!.reject(failure), shown()),
  };
}

const down = new Failure('server', '<b>Down</b>');

it('stands in until the record has come, with a heading and a retry for a failure', async () => {
  const { element, shown, fail, answer } = await render();
  expect(await shown()).toEqual(['Loading…']);
  expect(await fail(down)).toEqual(['No luck', '<b>Down</b>', 'Retry']);

  element.querySelector('button')!.click();

  expect([await shown(), await answer()]).toEqual([['Loading…'], []]);
});

it('offers no retry for a record that does not exist', async () => {
  const { fail } = await render('');
  expect(await fail(new Failure('notFound'))).toEqual([
    'Not found',
    'It may have been deleted, or the address may be wrong.',
  ]);
});

it('leaves the heading to a record that is still on show', async () => {
  const { host, shown, answer, fail } = await render();
  await answer();

  void host.order.reload();
  await shown();

  expect(await fail(down)).toEqual(['<b>Down</b>', 'Retry']);
});

it.each([
  ['is silent once the page has deleted the record', true, []],
  ['says "not found" if deleting it failed', false, ['No order', expect.any(String)]],
])('%s', async (_, isDeleted, expected) => {
  const { host, deletes, shown, fail } = await render();

  void host.remove.run();
  await shown();
  if (isDeleted) deletes.calls[0].resolve();
  else deletes.calls[0].reject(down);

  expect(await fail(new Failure('notFound'))).toEqual(expected);
});

it("uses the app's own failure view", async () => {
  @Component({ template: '<p>Ours</p>' })
  class Ours {}
  TestBed.configureTestingModule({ providers: [provideArch(withAsyncViews({ failure: Ours }))] });
  const { fail } = await render();

  expect(await fail(down)).toEqual(['No luck', 'Ours']);
});

it('says that the record has been deleted, once it has gone after a delete in doubt', async () => {
  const { host, deletes, shown, fail } = await render();

  void host.remove.run();
  await shown();
  deletes.calls[0].reject(new Failure('timeout', '', { isOutcomeUnknown: true }));

  expect(await fail(new Failure('notFound'))).toEqual(['No order', 'It has been deleted.']);
});
