import type { Page } from '@playwright/test';
import { expect } from '../support';

/** Hooks by the path of their page. */
export type Hooks = Record<string, string[]>;

export const ENTERS = ['start:enter', 'resume', 'ready'];
export const IS_COVERED = ['pause', 'stop:covered'];
export const RETURNS = ['start:return', 'resume'];
export const ENDS = ['dispose'];
/** Ionic destroys a page only after the transition, and it is covered meanwhile. */
export const LEAVES = [...IS_COVERED, ...ENDS];

/** Drives the Ionic fixture app. */
export class Phone {
  constructor(private readonly page: Page) {}

  push(url: string) {
    return this.page.evaluate(`nav.navigateForward('${url}')`);
  }

  popTo(url: string) {
    return this.page.evaluate(`nav.navigateBack('${url}')`);
  }

  setRoot(url: string) {
    return this.page.evaluate(`nav.navigateRoot('${url}')`);
  }

  tapBack() {
    return this.page.getByRole('button', { name: 'back' }).tap();
  }

  tapTab(name: string) {
    return this.page.getByRole('tab', { name }).tap();
  }

  /** Drags a finger from the left edge to the middle, and then on to where it lifts. */
  async swipe(liftAt: 'left' | 'right') {
    const session = await this.page.context().newCDPSession(this.page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', x?: number) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 500 }] : [] });
    await touch('touchStart', 5);
    for (let x = 20; x <= 200; x += 20) await touch('touchMove', x);
    await expect(this.page.locator('app-page:visible')).toHaveCount(2);
    const step = liftAt === 'left' ? -20 : 20;
    for (let steps = 1; steps <= 8; steps++) await touch('touchMove', 200 + steps * step);
    await touch('touchEnd');
  }

  /** Waits until this page alone is on show, and each of its readers has these params. */
  async expectPage(path: string, atFirst = '', now = atFirst) {
    const readers = path.includes('plain') ? 2 : 3;
    const line = `${path} began with [${atFirst}] and has [${now}]`;
    await expect(this.page.locator('app-page p:visible')).toHaveText(Array(readers).fill(line));
    await expect(this.page.locator('.ion-page-invisible')).toHaveCount(0);
  }

  /** Waits until the hooks since the last call are these, in the routes' and components' ViewModels. */
  async expectHooks(shared: Hooks, only: { route?: Hooks; component?: Hooks } = {}) {
    await this.expectNoted('route', { ...shared, ...only.route });
    await this.expectNoted('component', { ...shared, ...only.component });
  }

  async expectNoted(witness: 'route' | 'component' | 'view', hooks: Hooks) {
    await expect.poll(() => this.page.evaluate(`journal.${witness}`), witness).toEqual(hooks);
    await this.page.evaluate(`journal.${witness} = {}`);
  }
}
