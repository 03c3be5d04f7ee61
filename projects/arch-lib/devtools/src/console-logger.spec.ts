import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideArch, query, ViewModel } from 'arch-lib';
import { withLogger } from 'arch-lib/devtools';
import { flush, testViewModel } from 'arch-lib/testing';
import { setUp } from '../../test/app';
import { backend, GetProduct, product, saved } from '../../test/products';

it('says which write refreshed which read', async () => {
  @Injectable()
  class Detail extends ViewModel {
    readonly product = query(inject(GetProduct), { input: () => 1 });
  }
  const log = jest.spyOn(console, 'log').mockImplementation();
  setUp(provideArch(withLogger()));
  testViewModel(Detail);
  await flush();
  await backend().answer(0, product(1));
  await saved(1);
  const lines = log.mock.calls.map(([, , label, , text]) => `${label} ${text}`);
  expect(lines).toContainEqual(
    expect.stringMatching(/^Detail.product #\d+ started, refreshed by SaveProduct$/),
  );
  TestBed.resetTestingModule();
});
