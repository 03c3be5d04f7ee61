import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { materialGestures } from '../kits/material-gestures';
import { expect, type FlakyServer, violations } from '../support';
import { plainGestures } from '../tracker/gestures';
import { Tracker } from '../tracker/tracker';
import type { Variant } from './office-app';

/** Opens a path of the office app. Every page of one test has the same server. */
export type Open = (page: Page, path: string) => Promise<{ office: Office; api: FlakyServer }>;

/** Declares tests. Those that a kit or a kind of form does not touch may skip a variant. */
export type Checks = (open: Open, variant: Variant) => void;

const SCREENS = { phone: { width: 375, height: 740 }, desktop: { width: 1280, height: 720 } };

/** The office app, as its user sees it. */
export class Office extends Tracker {
  constructor(
    page: Page,
    origin: string,
    private readonly variant: Variant,
  ) {
    super(page, origin, variant.ui === 'material' ? materialGestures : plainGestures);
  }

  /** Checks that the state passes axe and fits a phone and a desktop, at which size it ends. */
  async expectSound(state: string) {
    const shots = process.env['ARCH_E2E_SHOTS'];
    const { ui, forms } = this.variant;
    for (const [screen, size] of Object.entries(SCREENS)) {
      await this.page.setViewportSize(size);
      const width = () => this.page.evaluate(() => document.documentElement.scrollWidth);
      await expect.poll(width, state).toBeLessThanOrEqual(size.width);
      const path = shots && join(shots, `${state}, ${ui}-${forms}, ${screen}.png`);
      if (path) await this.page.screenshot({ path });
    }
    expect(await violations(this.page), state).toEqual([]);
  }
}
