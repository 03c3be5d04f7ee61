export { expect } from '@playwright/test';
export { commandIn, paste } from './advice';
export type { App } from './app';
export { violations } from './axe';
export {
  angularVersions,
  createApp,
  createBareApp,
  scaffoldApp,
  unpackTarball,
} from './create-app';
export { freePort, startDevServer } from './dev-server';
export { type Engine, inFirefox, test } from './fixtures';
export { type Fault, type FlakyServer, serveFlaky } from './flaky-server';
export { install } from './installs';
export { checkout, scratchFolder, tarball } from './places';
export { run } from './run';
export { listen, serveApp, serveJson, serveRendered } from './servers';
export type { Server } from './servers';
export { followManual, sectionsOf } from './manual';
export { withholdApi } from './withhold-api';
export { openUnhydrated } from './unhydrated';
