import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { Failure } from 'arch-lib';
import { ArchField, ArchIncludingPipe, requiredText } from 'arch-lib/forms';
import { flush } from 'arch-lib/testing';
import { setUp, textOf } from '../../../test/app';
import {
  blankProduct,
  click,
  descriptionOf,
  formKinds,
  named,
  openForm,
  problems,
  type,
} from '../../../test/forms';

/** Presses keys in a number input as Chromium takes them: a comma changes nothing. */
async function press(name: string, keys: string) {
  const input = named(name);
  for (const key of keys) {
    const edit = key === '⌫' ? { inputType: 'deleteContentBackward' } : { data: key };
    input.dispatchEvent(new InputEvent('beforeinput', edit));
    if (key !== ',') {
      input.value = key === '⌫' ? input.value.slice(0, -1) : input.value + key;
      input.dispatchEvent(new InputEvent('input', edit));
    }
    input.dispatchEvent(new Event('keyup'));
    await flush();
  }
}

describe.each(formKinds)('%s', (_, kind) => {
  it('refuses a type="number" that has dropped a comma, until something is deleted', async () => {
    const { calls } = await openForm(kind);
    await type('Name', 'Lamp');
    await press('Stock', '12,50');
    await click('Add to Tags');
    await type('Tags 1', 'oak');
    await click('Save');
    expect([descriptionOf('Stock'), calls]).toEqual(['Enter a number, such as 12.5.', []]);
    await press('Stock', '⌫⌫');
    await click('Save');
    expect(calls[0].input.value.stock).toBe(12);
  });

  it('refuses a type="number" that would be rounded', async () => {
    const { calls } = await openForm(kind);
    await type('Name', 'Lamp');
    // Angular 21 writes a Signal Form's value back, as 22 does not.
    await press('Stock', '900719925474099');
    named('Stock').value += '3';
    named('Stock').dispatchEvent(new Event('input'));
    named('Save').click();
    await flush();
    expect(calls).toEqual([]);
    expect(descriptionOf('Stock')).toContain('too many digits');
  });

  it('shows a choice that is not among the options, and keeps it on offer', async () => {
    const { vm } = await openForm(kind);
    vm.stored.set({ ...blankProduct(), colours: ['mauve'] });
    await flush();
    expect(named('mauve').checked).toBe(true);
    await click('mauve');
    expect(named('mauve').checked).toBe(false);
  });

  it("lists the server's message for a field with no control, and for no other", async () => {
    const { calls } = await openForm(kind);
    await type('Name', 'Lamp');
    await click('Save');
    const fieldErrors = { batch: ['Sold out.'], parts: ['Too few.'], tags: ['No.'], name: ['No.'] };
    calls[0].reject(new Failure('validation', 'Refused.', { fieldErrors }));
    await flush();
    expect(problems().slice(1)).toEqual(['Batch: Sold out.', 'Parts: Too few.']);
    await click('Save');
    expect(calls).toHaveLength(2);
  });
});

@Component({
  imports: [ArchField, ArchIncludingPipe, FormField, ReactiveFormsModule],
  template: `
    <arch-field label="reactive"><input type="date" [formControl]="day" /></arch-field>
    <arch-field label="signal"><input type="date" [formField]="field" /></arch-field>
    <select aria-label="Size" [formControl]="size">
      @for (option of ['s', 'l'] | archIncluding: size; track option) {
        <option [ngValue]="option">{{ option }}</option>
      }
    </select>
  `,
})
class Page {
  readonly day = new FormControl('2025-03-01');
  readonly field = form(signal('2025-03-01'));
  readonly size = new FormControl('s');
}

async function open() {
  setUp();
  const page = TestBed.createComponent(Page).componentInstance;
  await flush();
  return page;
}

it.each(['reactive', 'signal'])(
  'a %s date shows what is no date until it is edited',
  async (name) => {
    const { day, field } = await open();
    const shown = async (value: string) => {
      day.setValue(value);
      field().value.set(value);
      await flush();
      return [named(name).type, named(name).value];
    };
    expect(await shown('soon')).toEqual(['text', 'soon']);
    expect(await shown('2025-03-02')).toEqual(['date', '2025-03-02']);
    await shown('soon');
    await type(name, 'soo');
    expect([named(name).type, name === 'signal' ? field().value() : day.value]).toEqual([
      'date',
      '',
    ]);
  },
);

it("tells a Signal Form of a date that is half typed or emptied, with no animation's help", async () => {
  const { field } = await open();
  const input = named('signal');
  const heard = jest.fn();
  input.addEventListener('input', heard);
  input.dispatchEvent(new Event('keyup'));
  expect([heard.mock.calls.length, field().dirty()]).toEqual([0, false]);
  Object.defineProperty(input, 'validity', { value: { badInput: true } });
  input.dispatchEvent(new Event('keyup'));
  expect(field().errors()).toMatchObject([{ kind: 'parse' }]);
});

it('archIncluding offers a value that the options lack, also after another is chosen', async () => {
  const { size } = await open();
  const select = named<HTMLSelectElement>('Size');
  size.setValue('xl');
  await flush();
  expect(textOf(select.options[select.selectedIndex])).toBe('xl');
  size.setValue('l');
  await flush();
  expect(Array.from(select.options, textOf)).toEqual(['s', 'l', 'xl']);
});

it('requiredText takes a number from a server that has promised text', () => {
  expect(new FormControl(12.5, requiredText).errors).toBeNull();
});
