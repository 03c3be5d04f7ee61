// sum.launcher.ts
export const launch = () => new Worker(new URL('./sum.worker', import.meta.url));
