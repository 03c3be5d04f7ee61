import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(name: string) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return (process.env['PATH'] ?? '').split(delimiter).map((folder) => join(folder, name + suffix));
}

/** Chromium without windows, if it is installed, which opens a page in a third of the time. */
export function findHeadlessShell() {
  return process.env['CHROME_BIN'] ? undefined : onPath('chromium-headless-shell').find(existsSync);
}

export function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
  return find('Chromium or Chrome', 'CHROME_BIN', names);
}

export function findFirefox() {
  return find('Firefox', 'FIREFOX_BIN', ['firefox-esr', 'firefox']);
}

/** Turns off what Chromium fetches by itself. */
export const quietChromium = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

/** Turns off what Firefox fetches by itself, beyond what remote control turns off. */
export const quietFirefox = {
  'app.normandy.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/** The program that the variable names, or else the first of `names` on `PATH`. */
function find(browser: string, variable: string, names: string[]) {
  const chosen = process.env[variable];
  const found = (chosen ? [chosen, ...onPath(chosen)] : names.flatMap(onPath)).find(existsSync);
  if (found) return found;
  throw new Error(
    chosen
      ? `${variable} is "${chosen}", but there is no such program.`
      : `No ${browser} is on PATH. Install one, or set ${variable} to its location.`,
  );
}
