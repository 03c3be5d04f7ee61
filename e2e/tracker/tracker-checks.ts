import { serveApp, type Server, test } from '../support';
import { formChecks } from './form-checks';
import { type Gestures, plainGestures } from './gestures';
import { keyboardChecks } from './keyboard-checks';
import { listChecks } from './list-checks';
import { looksChecks } from './looks-checks';
import { relationChecks } from './relation-checks';
import { type Open, Tracker } from './tracker';
import { serveTrackerApi, type TrackerApi } from './tracker-api';

const FLOWS = [listChecks, relationChecks, formChecks, keyboardChecks];

/** What the app of `generateTracker` must do, whatever its kits. `built` gives the folder to serve. */
export function trackerChecks(built: () => string, gestures: Gestures = plainGestures) {
  declare([...FLOWS, looksChecks], built, gestures);
}

/** The same, less the looks. */
export function trackerFlows(built: () => string) {
  declare(FLOWS, built, plainGestures);
}

function declare(groups: typeof FLOWS, built: () => string, gestures: Gestures) {
  let api: TrackerApi;
  let site: Server;

  test.beforeEach(async () => {
    api = await serveTrackerApi();
    site = await serveApp(built(), api);
  });
  test.afterEach(() => Promise.all([site.stop(), api.stop()]));

  const open: Open = async (page, path) => {
    const tracker = new Tracker(page, site.url, gestures);
    await tracker.visit(path);
    return { tracker, api };
  };

  for (const checks of groups) checks(open);
}
