import { provideArch } from 'arch-lib';
import { withFormTexts } from 'arch-lib/forms';

export const providers = provideArch(
  withFormTexts({
    optional: 'Freiwillig',
    discard: { title: 'Änderungen verwerfen?', accept: 'Verwerfen', cancel: 'Weiter bearbeiten' },
    errors: {
      required: 'Pflichtfeld.',
      min: ({ min }: { min: number }) => `Mindestens ${min}.`,
      taken: 'Schon vergeben.',
    },
  }),
);
