import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, unwrap } from 'arch-lib';
import { withInvalidation, WriteUseCase } from 'arch-lib/cache';
import { flush } from 'arch-lib/testing';
import { inPage, setUp } from '../../../test/app';
import { backend, type Product, product, PRODUCTS, SaveProduct } from '../../../test/products';

const visit = () => inPage(() => command(inject(SaveProduct)));

it('sends the saves of one record from two visits in order, and holds up no other record', async () => {
  setUp();
  const [first, page] = visit();
  void first.run(product(1, 'a'));
  void first.run(product(1, 'b'));
  page.dispose();
  void visit()[0].run(product(1, 'c'));
  void visit()[0].run(product(2, 'x'));
  await flush();
  expect(backend().names()).toEqual(['save 1 a', 'save 2 x']);
  await backend().refuse(0, 'validation');
  await backend().answer(2);
  expect(backend().names().slice(2)).toEqual(['save 1 b', 'save 1 c']);
});

it('lets no write overtake when one before it is cancelled while it waits', async () => {
  const save = TestBed.inject(SaveProduct);
  const controller = new AbortController();
  void save.run(product(1, 'a'));
  const cancelled = save.run(product(1, 'b'), { abortSignal: controller.signal });
  void save.run(product(1, 'c'));
  controller.abort();
  expect(await cancelled).toMatchObject({ failure: { kind: 'cancelled' } });
  await flush();
  expect(backend().names()).toEqual(['save 1 a']);
  await backend().answer(0);
  expect(backend().names()).toEqual(['save 1 a', 'save 1 c']);
});

it('does not make a write wait for the one that it is part of', async () => {
  @Injectable({ providedIn: 'root' })
  class SaveTwice extends WriteUseCase<Product, Product> {
    private readonly save = inject(SaveProduct);
    protected changes = ({ id }: Product) => PRODUCTS.one(id);
    protected async execute(input: Product) {
      await this.save.run(input);
      return unwrap(await this.save.run(input));
    }
  }
  const [[twice, wrapping]] = inPage(() => {
    const save = inject(SaveProduct);
    const use = [withInvalidation<Product, unknown>(({ id }) => PRODUCTS.one(id))];
    return [
      command(inject(SaveTwice)),
      command((input: Product): unknown => save.run(input), { use }),
    ];
  });
  void twice.run(product(1));
  await backend().answer(0);
  void wrapping.run(product(2));
  expect(backend().names()).toEqual(['save 1 old', 'save 1 old', 'save 2 old']);
});
