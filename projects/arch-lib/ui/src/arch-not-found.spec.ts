import { RESPONSE_INIT } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { ArchNotFound } from 'arch-lib/ui';
import { setUp } from '../../test/app';

it("sets a server's status, and takes a text from its route while the others stay", async () => {
  const response: ResponseInit = { status: 200 };
  const route = { path: '**', component: ArchNotFound, data: { heading: 'Nicht gefunden' } };
  setUp(provideRouter([route], withComponentInputBinding()), {
    provide: RESPONSE_INIT,
    useValue: response,
  });
  const page = (await RouterTestingHarness.create('/nowhere')).routeNativeElement!;
  expect([response.status, page.querySelector('h1, a')?.textContent]).toEqual([
    404,
    'Nicht gefunden',
  ]);
  expect(page.querySelector('a')?.textContent).toBe('Go to the start page');
});
