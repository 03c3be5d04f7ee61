await import('./build-runtime.mjs');
