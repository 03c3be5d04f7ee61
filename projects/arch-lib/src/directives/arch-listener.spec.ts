import { Component, ElementRef, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchListener, liveData, uiEvents } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { setVisibility, textOf } from '../../test/app';

function render(template: string) {
  @Component({ template, imports: [ArchListener] })
  class Host {
    readonly element = inject(ElementRef).nativeElement;
    readonly events = uiEvents<string>();
    readonly live = liveData(0);
    readonly plain = signal(0);
    readonly shown = signal(true);
    readonly seen: unknown[] = [];
    readonly grew = (value: number, previous = 0) => value > previous;
    readonly text = () => textOf(this.element);
  }
  return TestBed.createComponent(Host).componentInstance;
}

describe('[archListener]', () => {
  it('gets waiting events once the view exists, and a recreated one gets none', async () => {
    const host = render(
      `@if (shown()) { <ng-container [archListener]="events" (archNext)="seen.push($event + text())" /> {{ '!' }} }`,
    );
    host.events.emit('a');
    host.events.emit('b');
    await flush();
    for (const shown of [false, true]) {
      host.shown.set(shown);
      await flush();
    }
    host.events.emit('c');
    expect(host.seen).toEqual(['a!', 'b!', 'c!']);
  });

  it('gets each change of live data that when accepts, with the previous value', async () => {
    const host = render(
      `<ng-container #l="archListener" [archListener]="live" [archListenerWhen]="grew" (archNext)="seen.push([$event, l.previous])" />`,
    );
    await flush();
    for (const value of [2, 1, 3]) host.live.set(value);
    expect(host.seen).toEqual([
      [2, 0],
      [3, 1],
    ]);
  });

  it("gets a plain signal's changes, and sleeps while the page is stopped", async () => {
    const host = render(`<ng-container [archListener]="plain" (archNext)="seen.push($event)" />`);
    await flush();
    host.plain.set(1);
    await flush();
    setVisibility('hidden');
    host.plain.set(2);
    await flush();
    expect(host.seen).toEqual([1]);
    setVisibility('visible');
    expect(host.seen).toEqual([1, 2]);
  });
});
