import { TestBed } from '@angular/core/testing';
import { UrlTree, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush } from 'arch-lib/testing';
import { receiptPath } from './receipt-path';

describe('ReceiptPage', () => {
  async function open(link: UrlTree): Promise<HTMLElement> {
    const route = {
      path: 'receipts/:shop/:receiptId',
      loadChildren: () => import('./receipt-page.routes'),
    };
    TestBed.configureTestingModule({ providers: [provideRouter([route])] });
    const harness = await RouterTestingHarness.create(link.toString());
    await flush();
    return harness.fixture.nativeElement as HTMLElement;
  }

  it('opens from its link', async () => {
    const page = await open(receiptPath.link({ shop: 'example', receiptId: 7 }));

    expect(page.querySelector('h1')?.textContent).toBe('Receipt');
  });

  it('shows its params', async () => {
    const page = await open(
      receiptPath.link(
        { shop: 'example', receiptId: 7 },
        { query: { tab: 'items', tags: ['example'], paid: true } },
      ),
    );

    const shown = Array.from(page.querySelectorAll('dd'), (value) => value.textContent?.trim());
    expect(shown).toEqual(['example', '7', 'items', 'example', 'true']);
  });
});
