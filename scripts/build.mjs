import './check-node.mjs';

await import('./build-runtime.mjs');
await import('./build-schematics.mjs');
