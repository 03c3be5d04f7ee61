import { TestBed } from '@angular/core/testing';
import { Router, Routes, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush } from 'arch-lib/testing';

/** Works a page as a user would, through the real router. */
export class PageDriver {
  private constructor(private readonly harness: RouterTestingHarness) {}

  static async open(routes: Routes, url: string): Promise<PageDriver> {
    TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
    const page = new PageDriver(await RouterTestingHarness.create(url));
    await page.settle();
    return page;
  }

  get url(): string {
    return TestBed.inject(Router).url;
  }

  get text(): string {
    return this.root.textContent;
  }

  /** With a `type`, such as `HTMLInputElement`, it fails for an element of another. */
  find<E extends HTMLElement>(selector: string, type?: new () => E): E {
    const element = this.root.querySelector(selector);
    if (!element) {
      throw new Error(`The page has no ${selector}.`);
    }
    return ofType(element, type);
  }

  /** The control or the group with this label. */
  field<E extends HTMLElement = HTMLInputElement>(label: string, type?: new () => E): E {
    const named = Array.from(this.root.querySelectorAll('[aria-label]')).find(
      (element) => plain(element.getAttribute('aria-label')) === plain(label),
    );
    if (named) {
      return ofType(named, type);
    }
    const { id, control, parentElement } = this.withText(
      'label, legend',
      label,
    ) as HTMLLabelElement;
    const labelled = this.root.querySelector(`[aria-labelledby~="${id}"]`);
    return ofType(control ?? labelled ?? parentElement, type);
  }

  /** What describes the control with this label, such as its error. */
  messageOf(label: string): string {
    const ids = this.field(label).getAttribute('aria-describedby')?.split(' ') ?? [];
    return plain(ids.map((id) => document.getElementById(id)?.textContent).join(' '));
  }

  /** Clicks the link or button with this text, in the open dialog if there is one. */
  async click(text: string): Promise<void> {
    const dialog = document.querySelector('dialog[open], [role$="dialog"]');
    this.withText('a, button, [routerLink]', text, dialog ?? this.root).click();
    await this.settle();
  }

  async fill(label: string, value: string): Promise<void> {
    const input = this.field(label);
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await this.settle();
  }

  async toggle(label: string): Promise<void> {
    this.field(label).click();
    await this.settle();
  }

  /** Chooses the option with this text in a select, or in a group of checkboxes. */
  async choose(label: string, text: string): Promise<void> {
    const field = this.field<HTMLElement>(label);
    if (field instanceof HTMLSelectElement) {
      (this.withText('option', text, field) as HTMLOptionElement).selected = true;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      field.dispatchEvent(new Event('change', { bubbles: true }));
    } else {
      this.withText('label', text, field).querySelector('input')?.click();
    }
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('[role="option"]', name).click();
    await this.settle();
  }

  private withText(selector: string, text: string, scope: Element = this.root): HTMLElement {
    const element = Array.from(scope.querySelectorAll<HTMLElement>(selector)).find(
      ({ textContent }) => plain(textContent) === plain(text),
    );
    if (!element) {
      throw new Error(`The page has no ${selector} with the text "${text}".`);
    }
    return element;
  }

  /** It does not wait for the app to be stable, which it is not while a navigation asks a question. */
  private async settle(): Promise<void> {
    // A dialog's answer can take more turns than one flush has.
    for (let round = 0; round < 3; round++) {
      await flush();
      this.harness.detectChanges();
    }
  }

  private get root(): HTMLElement {
    return this.harness.fixture.nativeElement as HTMLElement;
  }
}

function ofType<E extends HTMLElement>(element: Element | null, type?: new () => E): E {
  if (type && !(element instanceof type)) {
    throw new Error(`The element is no ${type.name}.`);
  }
  return element as E;
}

function plain(text: string | null): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}
