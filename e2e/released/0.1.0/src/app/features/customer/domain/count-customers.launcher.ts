/** Loaded only when a worker is needed, because Jest cannot parse `import.meta`. */
export function launchWorker(): Worker {
  return new Worker(new URL('./count-customers.worker', import.meta.url), { type: 'module' });
}
