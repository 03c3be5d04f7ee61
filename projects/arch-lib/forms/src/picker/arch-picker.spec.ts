import { Component, inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Failure } from 'arch-lib';
import { ArchField, ArchPicker } from 'arch-lib/forms';
import { setUp, textOf } from '../../../test/app';
import { DeletePerson, people, peopleLookup, PeopleServer, settle } from '../../../test/people';

const PARTS = new InjectionToken<string>('parts');

@Component({
  imports: [ArchField, ArchPicker, ReactiveFormsModule],
  template: `
    <form (submit)="control.valid && submitted.push(control.value); $event.preventDefault()">
      <arch-field label="Owner">
        @if (isBound()) {
          <arch-picker [lookup]="people" [value]="value()" (valueChange)="emitted.push($event)" />
        } @else {
          <arch-picker [lookup]="people" [formControl]="control" [multiple]="isMultiple()" />
        }
      </arch-field>
    </form>
  `,
})
class Form {
  readonly people = peopleLookup(inject(PARTS));
  readonly control = new FormControl<unknown>(null);
  readonly isMultiple = signal(false);
  readonly isBound = signal(false);
  readonly value = signal<number | undefined>(undefined);
  readonly emitted: unknown[] = [];
  readonly submitted: unknown[] = [];
}

async function open(parts: string, value: unknown = null, manners: Partial<PeopleServer> = {}) {
  jest.useFakeTimers();
  setUp({ provide: PARTS, useValue: parts });
  const server = Object.assign(TestBed.inject(PeopleServer), manners);
  const fixture = TestBed.createComponent(Form);
  const form = fixture.componentInstance;
  form.control.setValue(value);
  form.isMultiple.set(Array.isArray(value));
  await settle(server);
  const all = (selector: string): HTMLElement[] => [
    ...fixture.nativeElement.querySelectorAll(selector),
  ];
  const box = () => all('input')[0] as HTMLInputElement;
  const after = async <T>(result: T) => (await settle(server), result);
  return {
    ...form,
    server,
    all,
    box,
    options: () => all('[role=option]').map(textOf),
    notice: () => textOf(all('[aria-live]')[0]),
    error: () => textOf(all('.arch-error')[0]),
    active: () => textOf(document.getElementById(box().getAttribute('aria-activedescendant')!)!),
    click: (text: string) =>
      after(
        all('[role=option]')
          .find((row) => textOf(row) === text)!
          .click(),
      ),
    submit: () => after(box().form!.requestSubmit()),
    leave: () => after(box().dispatchEvent(new Event('blur'))),
    /** Gives whether the browser would go on with the key, as by submitting the form. */
    press: (key: string) =>
      after(box().dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }))),
    async type(text: string, pause = 250) {
      box().value = text;
      box().dispatchEvent(new Event('input', { bubbles: true }));
      await after(jest.advanceTimersByTime(pause));
    },
  };
}

describe.each(['all', 'pages search ids', 'pages one'])('a picker over %s', (parts) => {
  it('loads nothing until it is opened, and then a bounded number of options', async () => {
    const { server, press, options, box } = await open(parts, null, { rows: people(10_000) });
    expect([server.requests, textOf(box().labels![0])]).toEqual([[], 'Owner']);
    await press('ArrowDown');
    expect([server.requests.length, options().at(-1)]).toEqual([1, 'Show more']);
    expect(options().length).toBeLessThanOrEqual(51);
  });

  it('picks by keyboard, and Enter submits only once the list has closed', async () => {
    const { press, active, control, box } = await open(parts);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await press(key);
    expect([active(), box().getAttribute('aria-expanded')]).toEqual(['Person 2', 'true']);
    expect(await press('Enter')).toBe(false);
    expect([control.value, control.dirty, box().value]).toEqual([2, true, 'Person 2']);
    expect(await press('Enter')).toBe(true);
  });

  it('finds a record of a later page by its name', async () => {
    const { type, click, control } = await open(parts);
    await type('77 PERSON');
    await click('Person 77');
    expect(control.value).toBe(77);
  });

  it('shows more, up to the last record', async () => {
    const { press, options, click, active } = await open(parts);
    await press('ArrowDown');
    await press('ArrowUp');
    const shown = options().length;
    await press('Enter');
    expect(active()).toBe(`Person ${shown}`);
    while (options().includes('Show more')) await click('Show more');
    expect(options()).toEqual(people(93).map(({ name }) => name));
  });

  it('refuses a text that matches nothing, until Escape brings back the name', async () => {
    const { type, press, leave, notice, error, control, box } = await open(parts, 90);
    await type('nobody');
    expect([notice(), await press('Enter')]).toEqual(['No matches.', false]);
    await leave();
    expect([control.value, control.dirty, box().value]).toEqual([90, true, 'nobody']);
    expect(error()).toBe('Nothing matches this. Choose from the list.');
    await press('Escape');
    expect([box().value, control.errors]).toEqual(['Person 90', null]);
  });

  it.each([
    [3, 77],
    [[3], [3, 77]],
  ])('with the value %j, takes the one match of a part of a name', async (before, after) => {
    const { type, leave, control } = await open(parts, before);
    await type('son 77', 0);
    await leave();
    expect([control.value, control.errors]).toEqual([after, null]);
  });

  it('refuses a text whose second match is on a later page, and offers both again', async () => {
    const rows = people(93).map((row) => (row.id % 90 === 1 ? { ...row, name: 'Ann Lee' } : row));
    const { type, leave, press, error, options, click, control } = await open(parts, 3, { rows });
    await type('ann');
    await leave();
    expect([control.value, error()]).toEqual([3, 'Several match this. Choose one from the list.']);
    await press('ArrowDown');
    await jest.advanceTimersByTimeAsync(250);
    await press('Shift');
    if (parts === 'pages one') await click('Show more');
    expect(options()).toEqual(['Ann Lee (#1)', 'Ann Lee (#91)']);
    await click('Ann Lee (#91)');
    expect([control.value, control.errors]).toEqual([91, null]);
  });

  it('takes the option that the arrow keys have marked when it is left', async () => {
    const { press, leave, control } = await open(parts, 9);
    await press('ArrowDown');
    await press('ArrowDown');
    await leave();
    expect(control.value).toBe(2);
  });

  it('takes a whole name that is left before the options have come, and holds a submit till then', async () => {
    const { server, type, leave, submit, submitted, control, box } = await open(parts);
    const answer = server.hold();
    await type('person 77', 0);
    await leave();
    await submit();
    expect([box().value, submitted]).toEqual(['person 77', []]);
    answer();
    await settle(server);
    expect([control.value, box().value, submitted]).toEqual([77, 'Person 77', [77]]);
  });

  it('stops showing the name that was picked when its record goes', async () => {
    const { server, type, click, box } = await open(parts);
    await type('Person 77');
    await click('Person 77');
    await TestBed.inject(DeletePerson).run(77);
    await settle(server);
    expect(box().value).toBe('#77 (not found)');
  });

  it('gives up on options that do not come', async () => {
    const { server, press, notice } = await open(parts);
    server.hold();
    await press('ArrowDown');
    await jest.advanceTimersByTimeAsync(30_000);
    await settle(server);
    expect(notice()).toBe('The options could not be loaded.');
  });

  it('keeps the id of a record that has gone', async () => {
    const { leave, control, box } = await open(parts, 500);
    await leave();
    expect([control.value, box().value]).toEqual([500, '#500 (not found)']);
  });

  it('says that it is loading or has failed, and tries again', async () => {
    const failing = { requests: /./, with: new Failure('network') };
    const { server, press, notice, options, click } = await open(parts, null, { failing });
    const answer = server.hold();
    await press('ArrowDown');
    expect(notice()).toBe('Loading…');
    answer();
    await settle(server);
    expect([notice(), options()]).toEqual(['The options could not be loaded.', ['Retry']]);
    server.failing = undefined;
    await click('Retry');
    expect([notice(), options()[0]]).toEqual(['', 'Person 1']);
  });
});

describe('a picker', () => {
  it('asks the server once the typing pauses, and offers no old option meanwhile', async () => {
    const { type, press, server, control } = await open('pages search');
    await press('ArrowDown');
    await type('7', 249);
    await type('77', 249);
    await press('Enter');
    expect([server.requests, control.value]).toEqual([['page 1'], null]);
    jest.advanceTimersByTime(1);
    await settle(server);
    expect(server.requests).toEqual(['page 1', 'page 1 of 77']);
  });

  describe('that is left before the server has searched', () => {
    async function left(text: string) {
      const page = await open('pages search ids', 3);
      const answer = page.server.hold();
      await page.type(text, 0);
      await page.leave();
      await page.submit();
      return { ...page, answer: () => (answer(), settle(page.server)) };
    }

    it('says that it searches, and then refuses a text with several matches', async () => {
      const { answer, all, box, error, submitted } = await left('Pers');
      expect(all('[role=status]').map(textOf)).toEqual(['Loading…']);
      await answer();
      expect([box().value, submitted, all('[role=status]')]).toEqual(['Pers', [], []]);
      expect(error()).toContain('Several match');
    });

    it('refuses the text if the search fails, and searches again on the next visit', async () => {
      const { answer, server, box, error, submitted, submit, press, leave } =
        await left('Person 77');
      server.failing = { requests: /./, with: new Failure('server') };
      await answer();
      expect([box().value, submitted]).toEqual(['Person 77', []]);
      expect(error()).toContain('The search failed.');
      server.failing = undefined;
      await press('ArrowDown');
      await leave();
      await submit();
      expect(submitted).toEqual([77]);
    });

    it('searches once more for each submit after a failure', async () => {
      const { answer, server, error, submitted, submit } = await left('Person 77');
      const searches = () => server.requests.filter((one) => one.endsWith('Person 77')).length;
      server.failing = { requests: /./, with: new Failure('server') };
      await answer();
      const before = searches();
      await submit();
      expect([searches() - before, submitted]).toEqual([1, []]);
      expect(error()).toContain('The search failed.');
      server.failing = undefined;
      await submit();
      expect(submitted).toEqual([77]);
    });

    it('takes nothing once the user types again', async () => {
      const { answer, type, control, submitted } = await left('Person 77');
      await type('Person 7');
      await answer();
      expect([control.value, submitted]).toEqual([3, []]);
    });

    it('takes nothing once its control is set', async () => {
      const { answer, control } = await left('Person 77');
      control.setValue(5);
      await answer();
      expect(control.value).toBe(5);
    });
  });

  it.each([
    ['a namesake on a later page', 31, [1, 31], 3, 2],
    ['no namesake', 31, [1], 1, 2],
    ['more matches than it reads', 500, [1], 3, 5],
  ])('is left with a whole name that has %s', async (_, count, ids, value, pages) => {
    const rows = people(count).map(({ id }) => ({
      id,
      name: ids.includes(id) ? 'Ann Lee' : 'Ann Leeson',
    }));
    const { type, leave, control, error, server } = await open('pages search ids', 3, { rows });
    await type('Ann Lee');
    await leave();
    await settle(server);
    expect([control.value, /Several/.test(error())]).toEqual([value, value === 3]);
    expect(server.requests).toContain(`page ${pages} of Ann Lee`);
    expect(server.requests).not.toContain(`page ${pages + 1} of Ann Lee`);
  });

  it('stops reading a server that ignores the page number', async () => {
    const { type, notice, server } = await open('pages', null, { ignoresPage: true });
    await type('nobody');
    expect([notice(), server.requests]).toEqual(['No matches.', ['page 1', 'page 2']]);
  });

  it.each([
    ['', null],
    ['person 7', 7],
    ['Pérson\u00a07', 7],
    ['person', 3],
  ])('left with the text "%s" has the value %s', async (text, value) => {
    const { type, leave, control } = await open('all', 3);
    await type(text);
    await leave();
    expect(control.value).toBe(value);
  });

  it('goes back to its name on Escape, and is emptied by its button', async () => {
    const { type, press, all, box, control } = await open('all', 3);
    await type('');
    await press('Escape');
    expect([control.value, box().value]).toEqual([3, 'Person 3']);
    all('[aria-label=Clear]')[0].click();
    expect([control.value, box().value]).toEqual([null, '']);
  });

  it('adds and removes several', async () => {
    const { type, click, all, control, server, box } = await open('all', ['1']);
    for (const name of ['Person 2', 'Person 3', 'Person 1']) {
      await type(name);
      await click(name);
    }
    expect(control.value).toEqual([2, 3]);
    all('[aria-label="Remove Person 2"]')[0].click();
    await settle(server);
    expect([control.value, document.activeElement]).toEqual([[3], box()]);
  });

  it('takes an id where there is no list', async () => {
    const { type, leave, notice, control, box } = await open('one');
    await type('x');
    expect(notice()).toBe('Enter an id.');
    await type('12');
    await leave();
    expect([control.value, box().value]).toEqual([12, 'Person 12']);
  });

  it('follows its control when that is set or disabled', async () => {
    const { control, box, server } = await open('all', 1);
    control.setValue(2);
    control.disable();
    await settle(server);
    expect([box().value, box().disabled, control.dirty]).toEqual(['Person 2', true, false]);
  });

  it('takes typed text that was never left before its form is submitted', async () => {
    const { type, submit, submitted } = await open('pages search ids', 3);
    await type('son 77', 0);
    await submit();
    expect(submitted).toEqual([77]);
  });

  it('goes back to its name if it has no control to refuse a text', async () => {
    const { isBound, value, emitted, box, server, type, leave } = await open('all');
    isBound.set(true);
    value.set(4);
    await settle(server);
    await type('Pers');
    await leave();
    expect([emitted, box().value]).toEqual([[], 'Person 4']);
  });

  it('works with [value] and (valueChange)', async () => {
    const { isBound, value, emitted, box, server, type, press } = await open('all');
    isBound.set(true);
    value.set(4);
    await settle(server);
    expect(box().value).toBe('Person 4');
    await type('Person 5');
    await press('Enter');
    value.set(undefined);
    await settle(server);
    expect([emitted, box().value]).toEqual([[5], '']);
  });
});
