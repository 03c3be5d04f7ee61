import { expect, type FlakyServer } from '../support';
import type { Row } from '../support/record-store';
import type { Office } from './office';

export interface Dice {
  /** One of these, by the seed. */
  pick<T>(choices: readonly T[]): T;
  /** A text that no other step has. */
  word(): string;
}

export interface Desk {
  office: Office;
  api: FlakyServer;
  dice: Dice;
  /** Such as `memos`. */
  name: string;
  isLocked: boolean;
  /** Counts how each step has ended. */
  note(outcome: string): void;
}

const TEXTS = { title: 'Title', text: 'Text' };
const MARKS = { red: 'Red', green: 'Green', blue: 'Blue' };

/** A record as its separate facts: two texts, and whether it has each mark. */
const factsOf = (row?: Row): Record<string, unknown> => ({
  title: row?.['title'],
  text: row?.['text'] ?? '',
  ...Object.fromEntries(Object.keys(MARKS).map((mark) => [mark, !!row?.['marks']?.includes(mark)])),
});

/** One user, who works the pages and checks each thing that they say against the server. */
export class Clerk {
  /** What the page that is open is for. */
  task?: { kind: 'edit' | 'delete'; id: number } | { kind: 'create' };
  /** What the user has entered, and the values that the screen has shown before. */
  private wanted: Record<string, unknown> = {};
  private seen = new Set<unknown>();
  private warnings = 0;
  private requests = 0;

  constructor(private readonly desk: Desk) {
    const { page } = desk.office;
    page.on('request', () => this.requests++);
    page.on('requestfinished', () => this.requests--).on('requestfailed', () => this.requests--);
  }

  /** Goes through the app, so that its cache holds what has since been changed. */
  async begin() {
    const { office, dice, name } = this.desk;
    [this.wanted, this.seen, this.warnings] = [{}, new Set(), 0];
    await this.click(office.page.locator(`nav a[href="/${name}"]`));
    if (await office.dialog.count()) await this.click(this.answer('Discard'));
    const links = await office.rows.getByRole('link').all();
    const kind = dice.pick(['edit', 'edit', 'edit', 'edit', 'create', 'delete'] as const);
    if (kind === 'create' || !links.length) return this.beginNew();

    // The first rows, so that the two users meet.
    await this.click(dice.pick([links[0], links[0], links[0], links.at(-1)!]));
    if (!(await office.link('Edit').count())) return;
    const id = Number(office.page.url().split('/').pop());
    if (kind === 'edit') await this.click(office.link('Edit'));
    if (kind === 'edit' && !(await office.button('Save').count())) return;
    this.task = { kind, id };
    if (kind === 'edit') await this.change();
    else this.seen.add(await office.main.innerText());
  }

  /** Saves or deletes. `meanwhile` runs once the click is made, and gives the rows as they then are. */
  async finish(meanwhile: () => Promise<Row[]>) {
    const { office, api, name, note } = this.desk;
    const task = this.task!;
    const url = office.page.url();
    await this.press(task.kind === 'delete' ? 'Delete' : 'Save');
    const before = await meanwhile();
    await this.settle();

    const said = await office.main.getByRole('alert').allInnerTexts();
    const outcome = await this.outcomeOf(url, said.join(' '));
    note(`${task.kind}: ${outcome}`);
    const after = api.rows(name);
    if (task.kind === 'create') this.checkCreate(outcome, before, after);
    else {
      const [old, now] = [before, after].map((rows) => rows.find(({ id }) => id === task.id));
      if (task.kind === 'edit') this.checkEdit(outcome, old, now);
      else this.checkDelete(outcome, old, now);
    }
    if (outcome === 'done' || outcome === 'gone' || task.kind === 'delete') this.task = undefined;
    else if (outcome === 'conflict') await this.choose();
    else if (task.kind === 'edit' && this.desk.dice.pick([false, true])) await this.change();
  }

  private async outcomeOf(url: string, said: string) {
    const { page } = this.desk.office;
    if (page.url() !== url) return 'done';
    if (await page.locator('.arch-conflict').count()) return 'conflict';
    if (/may have been (saved|deleted)/.test(said)) return 'unknown';
    const text = await this.desk.office.main.innerText();
    if (/not found/i.test(text)) return 'gone';
    expect(said, 'what the page says').not.toBe('');
    return 'failed';
  }

  private checkEdit(outcome: string, old?: Row, now?: Row) {
    const [before, after] = [factsOf(old), factsOf(now)];
    for (const [fact, value] of Object.entries(after)) {
      if (value === before[fact]) continue;
      expect(value, `${fact} changes only to what the user entered`).toBe(this.wanted[fact]);
      if (fact in TEXTS)
        expect([...this.seen], 'the user saw the old value').toContain(before[fact]);
    }
    if (outcome === 'done') expect(after, 'saved').toMatchObject(this.wanted);
    if (outcome === 'failed') expect(after, 'failed').toEqual(before);
    if (outcome === 'gone') expect(now, 'not found').toBeUndefined();
  }

  private checkCreate(outcome: string, before: Row[], after: Row[]) {
    const made = after.filter(({ id }) => !before.some((row) => row.id === id));
    for (const row of made) expect(factsOf(row)).toMatchObject(this.wanted);
    for (const { id } of made) this.seen.add(id);
    expect(this.seen.size, 'a second record needs a warning').toBeLessThanOrEqual(
      1 + this.warnings,
    );
    if (outcome === 'done') expect(this.seen.size, 'saved').toBeGreaterThan(0);
    if (outcome === 'failed') expect(this.seen.size, 'failed').toBe(0);
  }

  private checkDelete(outcome: string, old?: Row, now?: Row) {
    if (outcome === 'done' || outcome === 'gone') expect(now, 'deleted').toBeUndefined();
    if (outcome === 'failed') expect(now, 'failed').toEqual(old);
    if (this.desk.isLocked && old && !now) {
      const [shown] = this.seen;
      for (const fact of ['title', 'text']) expect(shown, 'seen').toContain(factsOf(old)[fact]);
    }
  }

  private async beginNew() {
    const { office, dice } = this.desk;
    await this.click(office.main.getByRole('link', { name: /^New / }));
    this.task = { kind: 'create' };
    await office.textbox('Title').fill((this.wanted['title'] = dice.word()));
  }

  private async change() {
    const { office, dice } = this.desk;
    const facts = ['title', 'title', 'text', ...Object.keys(MARKS)];
    for (const fact of new Set([dice.pick(facts), dice.pick(facts)])) {
      if (fact in TEXTS) {
        const [box, word] = [office.textbox(TEXTS[fact as 'title']), dice.word()];
        this.seen.add(await box.inputValue()).add(word);
        await box.fill((this.wanted[fact] = word));
      } else if (!(fact in this.wanted)) {
        const box = office.main.getByRole('checkbox', { name: MARKS[fact as 'red'] });
        await box.setChecked((this.wanted[fact] = !(await box.isChecked())));
      }
    }
  }

  private async choose() {
    const { office, dice } = this.desk;
    const conflict = office.page.locator('.arch-conflict').first();
    while (await conflict.count()) {
      const field = (await conflict.locator('p').innerText()).split(' ')[0].toLowerCase();
      const theirs = await conflict.locator('strong').innerText();
      const choice = dice.pick(['Keep mine', 'Use theirs']);
      await this.click(conflict.getByRole('button', { name: choice }));
      this.seen.add(theirs === '(empty)' ? '' : theirs);
      for (const fact of field === 'marks' ? Object.keys(MARKS) : [field]) {
        // To keep a whole list is to want each mark that differs from theirs.
        const box = office.main.getByRole('checkbox', { name: MARKS[fact as 'red'] });
        const isChecked = field === 'marks' && (await box.isChecked());
        const isAsTheirs = field === 'marks' && isChecked === theirs.includes(MARKS[fact as 'red']);
        if (choice === 'Use theirs' || isAsTheirs) delete this.wanted[fact];
        else if (field === 'marks') this.wanted[fact] = isChecked;
      }
    }
  }

  private async press(button: 'Save' | 'Delete') {
    const { office } = this.desk;
    await office.button(button).click();
    if (button === 'Delete') return this.answer('Delete').click();
    await this.frames();
    if (!(await office.dialog.count())) return;
    this.warnings++;
    await this.answer('Save again').click();
  }

  private answer(name: string) {
    return this.desk.office.dialog.getByRole('button', { name });
  }

  private async click(element: ReturnType<Office['link']>) {
    await element.click();
    await this.settle();
  }

  /** Until the page has had nothing to do for a few frames. */
  async settle() {
    const busy = this.desk.office.main.getByText(/^(Saving|Deleting|Loading)/);
    for (let calm = 0; calm < 2; calm = this.requests > 0 || (await busy.count()) ? 0 : calm + 1)
      await this.frames();
  }

  private frames() {
    return this.desk.office.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }
}
