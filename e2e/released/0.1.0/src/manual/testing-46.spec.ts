import { TestBed } from '@angular/core/testing';
import { fakeUseCase, replaceProvider } from 'arch-lib/testing';
import { GetProduct } from './products';

it('replaces a provider', () => {
  TestBed.configureTestingModule({ providers: [GetProduct] });
  replaceProvider(GetProduct, fakeUseCase(GetProduct).useCase);
  expect(TestBed.inject(GetProduct)).not.toBeInstanceOf(GetProduct);
});
