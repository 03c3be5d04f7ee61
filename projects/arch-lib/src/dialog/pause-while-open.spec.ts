import { Dialog } from '@angular/cdk/dialog';
import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { pauseWhileOpen, provideViewModel } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { Subject } from 'rxjs';
import { inPage, Logging } from '../../test/app';

@Injectable()
class PageViewModel extends Logging {}

/** A started page, with a function that gives its hooks since the last call. */
function page() {
  const [vm, scope] = inPage(() => inject(PageViewModel), [provideViewModel(PageViewModel)]);
  const news = () => vm.log.splice(0).filter((hook) => hook !== 'ready');
  news();
  return { scope, news };
}

describe('pauseWhileOpen', () => {
  @Component({ template: '', providers: [provideViewModel(PageViewModel)] })
  class Content {
    readonly vm = inject(PageViewModel);
  }

  it("pauses the page under a CDK dialog, but not the dialog's own ViewModel", async () => {
    const { scope, news } = page();
    const dialog = TestBed.inject(Dialog).open(Content);
    pauseWhileOpen(dialog, scope);
    expect([news(), dialog.componentInstance?.vm.log.at(-1)]).toEqual([['pause'], 'resume']);
    dialog.close();
    await flush();
    expect(news()).toEqual(['resume']);
  });

  it('resumes only when the last of several dialogs has closed', () => {
    const { scope, news } = page();
    const [closed, native] = [new Subject<void>(), document.createElement('dialog')];
    native.open = true;
    pauseWhileOpen({ afterClosed: () => closed }, scope);
    pauseWhileOpen(native, scope);
    closed.next();
    expect(news()).toEqual(['pause']);
    native.dispatchEvent(new Event('close'));
    expect(news()).toEqual(['resume']);
  });

  it('ignores a closed dialog, and resumes when the caller goes without closing its own', async () => {
    const { scope, news } = page();
    pauseWhileOpen(document.createElement('dialog'), scope);
    expect(news()).toEqual([]);
    const caller = TestBed.createComponent(Content);
    pauseWhileOpen({ closed: new Subject() }, caller.componentRef);
    caller.destroy();
    await flush();
    expect(news()).toEqual(['pause', 'resume']);
  });

  it.each(['document', 'shadow root'])(
    'resumes when an open dialog is taken out of its %s',
    async (place) => {
      const { scope, news } = page();
      const host = document.body.appendChild(document.createElement('div'));
      const parent = place === 'document' ? host : host.attachShadow({ mode: 'open' });
      const dialog = parent.appendChild(document.createElement('dialog'));
      dialog.open = true;
      pauseWhileOpen(dialog, scope);
      dialog.remove();
      await flush();
      expect(news()).toEqual(['pause', 'resume']);
      host.remove();
    },
  );
});
