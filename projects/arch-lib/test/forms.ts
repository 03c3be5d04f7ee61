import { Component, inject, signal, type Type } from '@angular/core';
import { FormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { applyEach, disabled, form, FormField, maxLength, min } from '@angular/forms/signals';
import { command, provideViewModel, ViewModel } from 'arch-lib';
import {
  ArchChoices,
  ArchField,
  ArchProblems,
  ArchRows,
  ArchSubmit,
  requiredText,
  rowArray,
  type Submission,
  submission,
  wholeNumber,
} from 'arch-lib/forms';
import { scopedRoute } from 'arch-lib/router';
import { ArchOptions, signalSubmission, validateWith } from 'arch-lib/signal-forms';
import { flush } from 'arch-lib/testing';
import { announcements, manual, textOf } from './app';
import { Plain, startRouter } from './routing';

export const blankProduct = () => ({
  name: '',
  stock: null as number | null,
  featured: false,
  size: null as string | null,
  tags: [] as string[],
  colours: [] as string[],
  address: { postCode: '', city: '' },
  ownerId: 'me',
  code: '',
  // These have no control.
  batch: '',
  parts: [] as string[],
});
export type Product = ReturnType<typeof blankProduct>;

/** One form, written once for each kind, with a server that the test answers for. */
export abstract class ProductViewModel extends ViewModel {
  readonly server = manual<{ value: Product; changed: Partial<Product> }, string>();
  readonly stored = signal<Product | undefined>(undefined);
  private readonly write = command(this.server.source);
  protected readonly options = {
    follow: this.stored,
    send: (value: Product, changed: Partial<Product>) => this.write.run({ value, changed }),
    success: 'Saved.',
    apiNames: { 'address.city': 'town' },
    envelope: 'product',
  };
  abstract readonly save: Submission<string>;
}

class ReactiveViewModel extends ProductViewModel {
  private readonly fb = new FormBuilder().nonNullable;
  readonly form = this.fb.group({
    name: ['', [requiredText, Validators.maxLength(10)]],
    stock: this.fb.control<number | null>(null, [wholeNumber, Validators.min(0)]),
    featured: false,
    size: this.fb.control<string | null>(null),
    tags: rowArray(() => this.fb.control('', requiredText), {
      validators: Validators.maxLength(2),
    }),
    colours: this.fb.control<string[]>([], Validators.maxLength(1)),
    address: this.fb.group({ postCode: '', city: '' }),
    ownerId: 'me',
    code: { value: '', disabled: true },
    batch: '',
    parts: rowArray(() => this.fb.control('')),
  });
  readonly save = submission(this.form, this.options);
}

class SignalViewModel extends ProductViewModel {
  readonly form = form(signal(blankProduct()), (path) => {
    validateWith(path.name, requiredText);
    maxLength(path.name, 10);
    validateWith(path.stock, wholeNumber);
    min(path.stock, 0);
    applyEach(path.tags, (row) => validateWith(row, requiredText));
    maxLength(path.tags, 2);
    maxLength(path.colours, 1);
    disabled(path.code);
  });
  readonly save = signalSubmission(this.form, this.options);
}

const parts = [ArchSubmit, ArchField, ArchRows, ArchChoices, ArchProblems];

@Component({
  imports: [parts, ReactiveFormsModule],
  template: `
    <form [formGroup]="vm.form" [archSubmit]="vm.save">
      <arch-field label="Name" hint="As on the box."><input formControlName="name" /></arch-field>
      <arch-field label="Stock" optional
        ><input type="number" formControlName="stock"
      /></arch-field>
      <arch-field label="Featured"><input type="checkbox" formControlName="featured" /></arch-field>
      <arch-field label="Size">
        <select formControlName="size">
          <option [ngValue]="null">—</option>
          <option ngValue="s">Small</option>
          <option ngValue="l">l</option>
        </select>
      </arch-field>
      <arch-rows label="Tags" [array]="vm.form.controls.tags">
        <ng-template let-row><input [formControl]="row" /></ng-template>
      </arch-rows>
      <arch-choices
        label="Colours"
        formControlName="colours"
        [options]="['red', 'blue']"
        [labels]="{ red: 'Red' }"
      />
      <div formGroupName="address">
        <arch-field label="Post code"><input formControlName="postCode" /></arch-field>
        <arch-field label="City"><input formControlName="city" /></arch-field>
      </div>
      <arch-field label="Owner"><input formControlName="ownerId" /></arch-field>
      <arch-problems [of]="vm.save" />
      <button type="submit">Save</button>
    </form>
  `,
})
class ReactivePage {
  readonly vm = inject(ReactiveViewModel);
}

@Component({
  imports: [parts, FormField, ArchOptions],
  template: `
    <form [archSubmit]="vm.save">
      <arch-field label="Name" hint="As on the box."
        ><input [formField]="vm.form.name"
      /></arch-field>
      <arch-field label="Stock" optional
        ><input type="number" [formField]="vm.form.stock"
      /></arch-field>
      <arch-field label="Featured"
        ><input type="checkbox" [formField]="vm.form.featured"
      /></arch-field>
      <arch-field label="Size">
        <select
          [formField]="vm.form.size"
          [archOptions]="['s', 'l']"
          [labels]="{ s: 'Small' }"
        ></select>
      </arch-field>
      <arch-rows label="Tags" [array]="vm.form.tags" blank="">
        <ng-template let-row><input [formField]="row" /></ng-template>
      </arch-rows>
      <arch-choices
        label="Colours"
        [formField]="vm.form.colours"
        [options]="['red', 'blue']"
        [labels]="{ red: 'Red' }"
      />
      <arch-field label="Post code"><input [formField]="vm.form.address.postCode" /></arch-field>
      <arch-field label="City"><input [formField]="vm.form.address.city" /></arch-field>
      <arch-field label="Owner"><input [formField]="vm.form.ownerId" /></arch-field>
      <arch-problems [of]="vm.save" />
      <button type="submit">Save</button>
    </form>
  `,
})
class SignalPage {
  readonly vm = inject(SignalViewModel);
}

export interface FormKind {
  page: Type<{ vm: ProductViewModel }>;
  viewModel: Type<ProductViewModel>;
}

/** For `describe.each`: what must hold for both kinds of form. */
export const formKinds: [string, FormKind][] = [
  ['Reactive Forms', { page: ReactivePage, viewModel: ReactiveViewModel }],
  ['Signal Forms', { page: SignalPage, viewModel: SignalViewModel }],
];

/** Opens the form as a routed page, after another page. */
export async function openForm({ page, viewModel }: FormKind, ...providers: unknown[]) {
  const app = await startRouter(
    [
      { path: 'other', component: Plain },
      scopedRoute({ path: 'form', component: page, providers: [provideViewModel(viewModel)] }),
    ],
    [],
    providers,
  );
  const shown = announcements();
  app.router.setUpLocationChangeListener();
  await app.go('/other', '/form');
  const vm: ProductViewModel = (window as any).ng.getComponent(
    app.element.querySelector('form')!.parentElement,
  ).vm;
  return { ...app, vm, shown, calls: vm.server.calls };
}

/** What a user finds by its label, its legend or its text. */
export function named<E extends HTMLElement = HTMLInputElement>(name: string): E {
  const all = (selector: string) => Array.from(document.querySelectorAll<HTMLElement>(selector));
  const found =
    all('[aria-label]').find((element) => element.getAttribute('aria-label') === name) ??
    (all('label').find((label) => textOf(label) === name) as HTMLLabelElement)?.control ??
    all('legend').find((legend) => textOf(legend) === name)?.parentElement ??
    all('button').find((button) => textOf(button) === name);
  if (!found) throw new Error(`Nothing is named "${name}".`);
  return found as E;
}

export function descriptionOf(name: string) {
  const ids = named(name).getAttribute('aria-describedby')!.split(' ');
  return ids
    .map((id) => textOf(document.getElementById(id)!))
    .join(' ')
    .trim();
}

/** As a browser does, it enters nothing if `beforeinput` is prevented. */
export async function type(name: string, text: string) {
  const input = named(name);
  if (input.dispatchEvent(new Event('beforeinput', { bubbles: true, cancelable: true }))) {
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
  await flush();
}

export async function click(name: string) {
  named(name).click();
  await flush();
}

export const problems = () =>
  Array.from(document.querySelectorAll('[role=alert] .arch-problem'), textOf);

/** The problems, and then the advice. */
export const alerts = () => Array.from(document.querySelectorAll('[role=alert] > p'), textOf);
