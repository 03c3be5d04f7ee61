import { ChangeDetectionStrategy, Component, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { ok } from 'arch-lib';
import { ArchField, ArchSubmit, requiredIf, requiredText, submission } from 'arch-lib/forms';
import { ArchNullable } from 'arch-lib/signal-forms';
import { flush } from 'arch-lib/testing';
import { setUp, textOf } from '../../../test/app';
import { click, descriptionOf, formKinds, named, openForm, type } from '../../../test/forms';

describe.each(formKinds)('%s', (_, kind) => {
  it('tells assistive technology what is required and what is wrong', async () => {
    await openForm(kind);
    const states = (name: string) =>
      ['aria-required', 'aria-invalid'].map((key) => named(name).getAttribute(key));
    expect([states('Name'), states('Stock')]).toEqual([
      ['true', null],
      [null, null],
    ]);
    await type('Name', 'Far too long a name');
    named('Name').dispatchEvent(new Event('blur'));
    await flush();
    expect(states('Name')).toEqual(['true', 'true']);
    expect(descriptionOf('Name')).toContain('Use at most 10 characters.');
  });

  it('adds, names, checks and removes rows, and keeps the focus in the list', async () => {
    const { calls, errors } = await openForm(kind);
    await type('Name', 'Lamp');
    for (const [index, tag] of ['gone', 'oak', ''].entries()) {
      await click('Add to Tags');
      expect(document.activeElement).toBe(named(`Tags ${index + 1}`));
      await type(`Tags ${index + 1}`, tag);
    }
    await click('Save');
    expect(['Tags', 'Tags 3'].map(descriptionOf)).toEqual([
      'Use at most 2 items.',
      'This field is required.',
    ]);

    await click('Remove Tags 1');
    expect(document.activeElement).toBe(named('Add to Tags'));
    await click('Save');
    expect(document.activeElement).toBe(named('Tags 2'));
    await type('Tags 2', 'solid');
    await click('Save');
    expect([calls[0].input.changed.tags, errors]).toEqual([['oak', 'solid'], []]);
  });

  it('gives the chosen options and the selected one', async () => {
    const { calls } = await openForm(kind);
    await type('Name', 'Lamp');
    await click('Red');
    await click('blue');
    expect(descriptionOf('Colours')).toBe('Use at most 1 item.');
    await click('Red');
    const select = named<HTMLSelectElement>('Size');
    for (const index of [1, 0]) {
      select.selectedIndex = index;
      select.dispatchEvent(new Event('change'));
      await click('Save');
      calls.at(-1)!.resolve('');
      await flush();
    }
    expect(calls.map(({ input }) => input.changed)).toEqual([
      { name: 'Lamp', colours: ['blue'], size: 's' },
      { size: null },
    ]);
  });
});

it('keeps a checkbox of a Signal Form at null until it is clicked', async () => {
  setUp();
  @Component({
    template: '<input aria-label="Done" type="checkbox" archNullable [formField]="done" />',
    imports: [ArchNullable, FormField],
  })
  class Page {
    readonly done = form(signal<boolean | null>(null));
  }
  const { done } = TestBed.createComponent(Page).componentInstance;
  await flush();
  const values = [done().value()];
  await click('Done');
  values.push(done().value());
  done().value.set(null);
  await flush();
  expect([values, named('Done').checked]).toEqual([[null, true], false]);
});

async function render(template: string, ...providers: unknown[]) {
  setUp(providers);
  @Component({
    template,
    imports: [ArchField, ArchSubmit, ReactiveFormsModule],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })
  class Page {
    readonly on = signal(false);
    readonly form = new FormGroup({
      first: new FormControl('', Validators.required),
      second: new FormControl('', requiredIf(this.on, requiredText)),
      day: new FormControl(''),
    });
    readonly save = submission(this.form, { send: () => Promise.resolve(ok()) });
  }
  const { componentInstance: page, nativeElement } = TestBed.createComponent(Page);
  await flush();
  return { page, element: nativeElement as HTMLElement };
}

it('labels the first control in it, with no form, and leaves its id and description alone', async () => {
  await render(`
    <p id="own">Own.</p>
    <arch-field label="Filter"><span><input id="mine" aria-describedby="own" /><input /></span></arch-field>`);
  expect([named('Filter').id, descriptionOf('Filter')]).toEqual(['mine', 'Own.']);
});

it('follows a control that comes later, and a condition of its validator', async () => {
  const { page } = await render(`
    <form [formGroup]="form">
      <arch-field label="First">@if (on()) { <input formControlName="first" /> }</arch-field>
      <arch-field label="Second"><input formControlName="second" /></arch-field>
    </form>`);
  expect(named('Second').getAttribute('aria-required')).toBeNull();
  page.on.set(true);
  await flush();
  expect(['First', 'Second'].map((name) => named(name).getAttribute('aria-required'))).toEqual([
    'true',
    'true',
  ]);
  page.form.controls.first.markAsTouched();
  await flush();
  expect(descriptionOf('First')).toBe('This field is required.');
});

it('never makes in the browser an id that the server has made', async () => {
  const template = '<arch-field label="Name"><input /></arch-field>';
  await render(template, { provide: PLATFORM_ID, useValue: 'server' });
  const onServer = named('Name').id;
  TestBed.resetTestingModule();
  await render(template);
  expect(named('Name').id).not.toBe(onServer);
});

it("serves a kit's controls without arch-field: messages, focus and half-typed dates", async () => {
  const { element, page } = await render(`
    <form [formGroup]="form" [archSubmit]="save">
      <input aria-label="Day" type="date" formControlName="day" /><p>{{ save.errorOf(form.controls.day) }}</p>
      <input aria-label="First" formControlName="first" /><p>{{ save.errorOf(form.controls.first) }}</p>
      <button>Save</button>
    </form>`);
  const messages = () => Array.from(element.querySelectorAll('p'), textOf);
  await click('Save');
  expect([messages(), document.activeElement]).toEqual([
    ['', 'This field is required.'],
    named('First'),
  ]);

  // A date fires no input event until it is whole.
  Object.defineProperty(named('Day'), 'validity', { value: { badInput: true } });
  named('Day').dispatchEvent(new Event('keyup'));
  await flush();
  expect([messages()[0], page.save.hasUnsavedInput()]).toEqual([
    'This is incomplete or not valid.',
    true,
  ]);
});
