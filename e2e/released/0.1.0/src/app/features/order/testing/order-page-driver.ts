import { TestBed } from '@angular/core/testing';
import { Router, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush, replaceProvider } from 'arch-lib/testing';
import { OrderRepository } from '../domain/order-repository';
import orderRoutes from '../order.routes';

/** Works the order pages as a user would, through the real router. */
export class OrderPageDriver {
  private constructor(private readonly harness: RouterTestingHarness) {}

  static async open(url: string, repository: OrderRepository): Promise<OrderPageDriver> {
    replaceProvider(OrderRepository, repository);
    TestBed.configureTestingModule({
      providers: [provideRouter([{ path: 'order', children: orderRoutes }])],
    });
    const page = new OrderPageDriver(await RouterTestingHarness.create(url));
    await page.settle();
    return page;
  }

  get url(): string {
    return TestBed.inject(Router).url;
  }

  get text(): string {
    return this.root.textContent ?? '';
  }

  find<E extends HTMLElement>(selector: string): E {
    const element = this.root.querySelector<E>(selector);
    if (!element) {
      throw new Error(`The page has no ${selector}.`);
    }
    return element;
  }

  /** Clicks the link or button with this text, and waits for what follows. */
  async click(text: string): Promise<void> {
    const scope = this.root.querySelector('dialog[open]') ?? this.root;
    const targets = Array.from(scope.querySelectorAll<HTMLElement>('a, button'));
    const target = targets.find(({ textContent }) => textContent?.trim() === text);
    if (!target) {
      throw new Error(`The page has no link or button "${text}".`);
    }
    target.click();
    await this.settle();
  }

  fill(id: string, value: string): void {
    const input = this.find<HTMLInputElement>(`#${id}`);
    input.value = value;
    input.dispatchEvent(new Event('input'));
  }

  choose(id: string, index: number): void {
    const select = this.find<HTMLSelectElement>(`#${id}`);
    select.selectedIndex = index;
    select.dispatchEvent(new Event('change'));
  }

  private async settle(): Promise<void> {
    await this.harness.fixture.whenStable();
    await flush();
    // jsdom has a dialog element, but cannot open or close it.
    this.root.querySelectorAll('dialog').forEach((dialog) => {
      dialog.showModal = () => dialog.setAttribute('open', '');
      dialog.close = () => dialog.removeAttribute('open');
    });
  }

  private get root(): HTMLElement {
    return this.harness.fixture.nativeElement as HTMLElement;
  }
}
