import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { Router, Routes, provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { flush } from 'arch-lib/testing';

/** Works a page as a user would, through the real router. */
export class PageDriver {
  private constructor(private readonly harness: RouterTestingHarness) {}

  static async open(routes: Routes, url: string): Promise<PageDriver> {
    TestBed.configureTestingModule({
      providers: [
        provideRouter(routes),
        { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
      ],
    });
    const page = new PageDriver(await RouterTestingHarness.create(url));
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

  /** The control or the group with this label. */
  field<E extends HTMLElement = HTMLInputElement>(label: string): E {
    const named = Array.from(this.root.querySelectorAll<E>('[aria-label]')).find(
      (element) => plain(element.getAttribute('aria-label')) === plain(label),
    );
    if (named) {
      return named;
    }
    const { id, control, parentElement } = this.withText<HTMLLabelElement>('label, legend', label);
    const labelled = this.root.querySelector(`[aria-labelledby~="${id}"]`);
    return (control ?? labelled ?? parentElement) as HTMLElement as E;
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

  /** Chooses the option with this text in a select. */
  async choose(label: string, text: string): Promise<void> {
    await this.pick(label, text);
    // A select of several options stays open.
    document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
    await this.settle();
  }

  /** Chooses the record with this name in a picker. */
  async pick(label: string, name: string): Promise<void> {
    this.field(label).click();
    await this.settle();
    this.withText('mat-option', name, document.body).click();
    await this.settle();
  }

  private withText<E extends HTMLElement>(
    selector: string,
    text: string,
    scope: Element = this.root,
  ): E {
    const element = Array.from(scope.querySelectorAll<E>(selector)).find(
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

function plain(text: string | null): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}
