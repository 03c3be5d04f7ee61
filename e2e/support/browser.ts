import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function onPath(name: string) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return (process.env['PATH'] ?? '').split(delimiter).map((folder) => join(folder, name + suffix));
}

/** Chromium without windows, if it is installed, which opens a page in a third of the time. */
export function findHeadlessShell() {
  return process.env['CHROME_BIN'] ? undefined : onPath('chromium-headless-shell').find(existsSync);
}

/** The Chromium or Chrome that `CHROME_BIN` names, or else the first on `PATH`. */
export function findBrowser() {
  const chosen = process.env['CHROME_BIN'];
  const found = (chosen ? [chosen, ...onPath(chosen)] : names.flatMap(onPath)).find(existsSync);
  if (found) return found;
  throw new Error(
    chosen
      ? `CHROME_BIN is "${chosen}", but there is no such program.`
      : 'No Chromium or Chrome is on PATH. Install one, or set CHROME_BIN to its location.',
  );
}
