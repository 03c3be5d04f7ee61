import { provideArch, withObserver } from 'arch-lib';

export const arch = provideArch(
  withObserver((event) => {
    if (event.type === 'success' && event.duration > 1000) console.warn('Slow:', event.label);
  }),
);
