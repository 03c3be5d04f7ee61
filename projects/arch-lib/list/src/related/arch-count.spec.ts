import { TestBed } from '@angular/core/testing';
import { ArchCount } from 'arch-lib/list';
import { textOf } from '../../../test/app';
import { people } from '../../../test/people';

it.each([
  ['a list that is all on show', people(10), ''],
  ['a longer list', people(11), 'Showing 10 of 11.'],
  [
    'a page with a total',
    { items: people(20), hasMore: true, total: 1200 },
    'Showing 10 of 1,200.',
  ],
  ['a page without', { items: people(20), nextCursor: 'b' }, 'Showing 10 of at least 20.'],
  ["a total that counts others' rows", { items: people(10), hasMore: false, total: 13 }, ''],
  ['nothing loaded', undefined, ''],
])('counts %s', (_, rows, text) => {
  const fixture = TestBed.createComponent(ArchCount);
  fixture.componentRef.setInput('shown', 10);
  fixture.componentRef.setInput('of', rows);
  fixture.detectChanges();
  expect(textOf(fixture.nativeElement)).toBe(text);
});
