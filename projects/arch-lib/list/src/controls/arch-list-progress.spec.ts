import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideArch } from 'arch-lib';
import { ArchListProgress, withListTexts } from 'arch-lib/list';
import { setUp, textOf } from '../../../test/app';

it.each([
  [true, ['row'], 'Lädt…'],
  [false, ['row'], ''],
  // The loading view says so then.
  [true, [], ''],
])('with loading %s and the rows %j, has the status "%s"', (isLoading, items, text) => {
  setUp(provideArch(withListTexts({ loading: 'Lädt…' })));
  const fixture = TestBed.createComponent(ArchListProgress);
  fixture.componentRef.setInput('of', { isLoading: signal(isLoading), items: signal(items) });
  fixture.detectChanges();
  const element: HTMLElement = fixture.nativeElement;
  expect([element.getAttribute('role'), textOf(element)]).toEqual(['status', text]);
});
