import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AppStatus, command, Failure } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { ArchStatus } from 'arch-lib/ui';
import { inPage, manual, setUp, textOf } from '../../test/app';

async function render(template = '<arch-status />') {
  const errors = setUp();
  @Component({ template, imports: [ArchStatus] })
  class Shell {}
  const element: HTMLElement = TestBed.createComponent(Shell).nativeElement;
  await flush();
  const texts = async (selector = 'p') => (
    await flush(),
    Array.from(element.querySelectorAll(selector), textOf)
  );
  return { errors, element, texts, status: TestBed.inject(AppStatus) };
}

it('announces errors at once and other messages politely, as text', async () => {
  const { status, texts, element } = await render();
  status.success('<b>Saved</b>');
  status.fail(new Failure('server', '<img src=x onerror=alert(1)>'));
  expect(await texts('[aria-live=polite] p')).toEqual(['<b>Saved</b>']);
  expect(await texts('[aria-live=assertive] [role=alert]')).toEqual([
    '<img src=x onerror=alert(1)>',
  ]);
  expect(element.querySelector('b, img')).toBeNull();
});

it('lets good news go by itself, unless it is pointed at, and keeps bad news until dismissed', async () => {
  jest.useFakeTimers();
  const { status, texts, element } = await render('<arch-status [duration]="100" />');
  status.info('held');
  status.success('brief');
  status.warning('warning');
  status.error('error');
  await flush();
  const held = element.querySelector('.message')!.parentElement!;
  held.dispatchEvent(new Event('pointerenter'));
  jest.advanceTimersByTime(100);
  expect(await texts()).toEqual(['held', 'warning', 'error']);
  held.dispatchEvent(new Event('pointerleave'));
  jest.advanceTimersByTime(100);
  element.querySelector<HTMLElement>('[data-level=error] [aria-label=Dismiss]')!.click();
  expect(await texts()).toEqual(['warning']);
});

it('shows a repeated message once', async () => {
  const { status, texts } = await render();
  for (const text of ['Offline.', 'Other.', 'Offline.']) status.error(text);
  expect(await texts()).toEqual(['Other.', 'Offline.']);
});

it('makes a repeat anew, so that it is announced again, without a warning from Angular', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  const { status, element } = await render();
  const show = async () => (status.success('Saved.'), await flush(), element.querySelector('p'));
  expect(await show()).not.toBe(await show());
  expect(warn.mock.calls).toEqual([]);
});

it('shows a labelled progress bar while anything loads', async () => {
  const { status, texts } = await render(`<arch-status [labels]="{ loading: 'Lädt' }" />`);
  const end = status.beginLoading();
  expect(await texts('[role=progressbar][aria-label=Lädt]')).toHaveLength(1);
  end();
  expect(await texts('[role=progressbar]')).toHaveLength(0);
});

it('takes templates', async () => {
  const { status, texts, element } = await render(`
    <arch-status [loading]="busy" [message]="toast" />
    <ng-template #busy><button>busy</button></ng-template>
    <ng-template #toast let-message let-dismiss="dismiss">
      <button id="toast" (click)="dismiss()">{{ message.level }}: {{ message.text }}</button>
    </ng-template>`);
  status.beginLoading();
  status.warning('Low.');
  expect(await texts('button')).toEqual(['busy', 'warning: Low.']);
  element.querySelector<HTMLElement>('#toast')!.click();
  expect(await texts('button')).toEqual(['busy']);
});

it('shows a write that fails after its page has gone', async () => {
  const { texts, errors } = await render();
  const api = manual();
  const [save, page] = inPage(() => command(api.source));
  void save.run();
  page.dispose();
  api.calls[0].reject(new Failure('conflict'));
  expect([await texts(), errors]).toEqual([['The data has changed.'], []]);
});
