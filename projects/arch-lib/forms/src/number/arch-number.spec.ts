import { Component, LOCALE_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { provideArch } from 'arch-lib';
import { ArchField, ArchNumber, type FormTexts, withFormTexts } from 'arch-lib/forms';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../../property-search';
import { setUp } from '../../../test/app';
import { descriptionOf, named, type } from '../../../test/forms';

@Component({
  imports: [ArchField, ArchNumber, FormField, ReactiveFormsModule],
  template: `
    <arch-field label="number"><input archNumber [formControl]="number" /></arch-field>
    <arch-field label="integer"><input archNumber="integer" [formControl]="integer" /></arch-field>
    <arch-field label="decimal"><input archNumber="decimal" [formControl]="decimal" /></arch-field>
    <arch-field label="signal"><input archNumber [formField]="field" /></arch-field>
  `,
})
class Page {
  readonly number = new FormControl<number | null>(null);
  readonly integer = new FormControl<number | null>(null);
  readonly decimal = new FormControl('');
  readonly field = form(signal<number | null>(1.5));
}

type Kind = 'number' | 'integer' | 'decimal';

async function open(locale: string, ...providers: unknown[]) {
  setUp({ provide: LOCALE_ID, useValue: locale }, providers);
  const page = TestBed.createComponent(Page).componentInstance;
  await flush();
  return page;
}

async function enter(kind: Kind, text: string) {
  await type(kind, text);
  named(kind).dispatchEvent(new Event('blur'));
  await flush();
}

it.each<[string, Kind, string, unknown]>([
  ['en-US', 'number', '12.50', 12.5],
  ['en-US', 'number', '1.250', 1.25],
  ['en-US', 'number', ' −1,250.5\u00a0', -1250.5],
  ['en-US', 'number', '1 250 000', 1_250_000],
  ['en-US', 'number', '1e-7', 1e-7],
  ['en-US', 'number', '-0', 0],
  ['en-US', 'number', ' ', null],
  ['en-US', 'integer', '1,250', 1250],
  ['en-US', 'integer', '9007199254740991', Number.MAX_SAFE_INTEGER],
  ['en-US', 'decimal', '9007199254740993.10', '9007199254740993.10'],
  ['en-US', 'decimal', '+.5', '0.5'],
  ['en-US', 'decimal', '', ''],
  ['en-IN', 'number', '12,34,567', 1_234_567],
  ['de', 'number', '12,50', 12.5],
  ['de', 'number', '1,250', 1.25],
  ['de_DE', 'decimal', '-1.250,50', '-1250.50'],
  ['de-CH', 'number', "1'250.50", 1250.5],
  ['es', 'integer', '1.250', 1250],
  ['fr', 'number', '1\u202f250,5', 1250.5],
  ['ar-EG', 'number', '\u061c-١٢٫٥', -12.5],
  ['ja', 'number', '１２．５', 12.5],
])('in %s, the %s "%s" is %p', async (locale, kind, text, value) => {
  const page = await open(locale);
  await enter(kind, text);
  expect([page[kind].value, page[kind].errors]).toEqual([value, null]);
});

it.each<[string, Kind, string, string]>([
  ...['12,50', '0,250', '1,25,0', '1 2', '1.2.3', '12 kg', '5-', '--5', '-', '0x10', '2²'].map(
    (text): [string, Kind, string, string] => ['en', 'number', text, 'such as 12.5.'],
  ),
  ['en', 'decimal', '12,50', 'such as 12.5.'],
  ['en', 'decimal', '1e3', 'such as 12.5.'],
  ['en', 'integer', '12,50', 'such as 1250.'],
  ['en', 'integer', '1.000', 'Enter a whole number.'],
  ['en', 'number', '1,250', 'Enter 1250 or 1.250,'],
  ['de', 'decimal', '-1.250', 'Enter -1250 or -1,250,'],
  ['de', 'number', '12.50', 'such as 12,5.'],
  ['fr', 'number', '1.250', 'such as 12,5.'],
  ['en', 'integer', '9007199254740993', 'too many digits'],
  ['en', 'number', '0.12345678901234567891', 'too many digits'],
  ['en', 'number', '1e999', 'too many digits'],
])('in %s, the %s "%s" is refused', async (locale, kind, text, message) => {
  const page = await open(locale);
  await enter(kind, text);
  expect(descriptionOf(kind)).toContain(message);
  expect([page[kind].hasError('parse'), named(kind).value]).toEqual([true, text]);
});

it.each(['en', 'de', 'fr', 'ar-EG'])('in %s, reads each number as it wrote it', async (locale) => {
  const { number } = await open(locale);
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
  const readsBack = fc.asyncProperty(numbers, (value) => {
    number.setValue(value);
    named('number').dispatchEvent(new Event('input'));
    return Promise.resolve(number.value === value);
  });
  await fc.assert(readsBack, search({ seed: 27, numRuns: 100 }));
});

it('drops refused text when its control is reset, and follows it when disabled', async () => {
  const { number } = await open('en');
  await enter('number', 'many');
  number.reset();
  expect([named('number').value, number.errors]).toEqual(['', null]);
  number.disable();
  expect(named('number').disabled).toBe(true);
});

it('serves a Signal Form, and leaves the text alone while it is typed', async () => {
  const { field } = await open('de');
  expect(named('signal').value).toBe('1,5');
  await type('signal', '12,50');
  expect([field().value(), named('signal').value]).toEqual([12.5, '12,50']);
});

it("says it in the app's present language", async () => {
  const texts = signal<Partial<FormTexts>>({});
  await open('de', provideArch(withFormTexts(() => texts)));
  await enter('number', 'x');
  texts.set({ errors: { number: ({ example }: { example: string }) => `Etwa ${example}` } });
  await flush();
  expect(descriptionOf('number')).toBe('Etwa 12,5');
});

describe("a phone's keypad", () => {
  afterEach(() => Reflect.deleteProperty(globalThis, 'CSS'));

  it('gives way to the whole keyboard once it has written what is refused', async () => {
    await open('en');
    expect(named('number').getAttribute('inputmode')).toBe('decimal');
    await enter('number', '12,50');
    expect(named('number').getAttribute('inputmode')).toBe('text');
  });

  it('is not asked for where it has no minus', async () => {
    Reflect.set(globalThis, 'CSS', { supports: () => true });
    await open('en');
    expect(named('number').getAttribute('inputmode')).toBeNull();
  });
});
