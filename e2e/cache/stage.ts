import type { Page } from '@playwright/test';
import type { SlowApi } from './slow-api';
import type { Tab } from './tab';

/** Gives a check its first tab, at a path, and the API behind it. */
export type Open = (page: Page, path: string) => Promise<{ tab: Tab; api: SlowApi }>;
