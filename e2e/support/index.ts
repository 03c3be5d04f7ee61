export { expect } from '@playwright/test';
export type { App } from './app';
export {
  angularVersions,
  createApp,
  createBareApp,
  scaffoldApp,
  unpackTarball,
} from './create-app';
export { test } from './fixtures';
export { install } from './installs';
export { checkout, scratchFolder, tarball } from './places';
export { run } from './run';
export { listen, serveApp, serveJson, serveRendered } from './servers';
export type { Server } from './servers';
