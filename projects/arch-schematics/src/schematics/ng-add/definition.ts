import * as z from 'zod';
import { defineSchematic, option, placeOptions } from '../../options';

export default defineSchematic({
  name: 'ng-add',
  description: 'Sets up arch-lib in an Angular workspace.',
  hidden: true,
  options: z.strictObject({
    project: placeOptions.project,
    replaceWelcome: option(
      z.boolean().default(true),
      'Replace the welcome page of the Angular CLI or Nx with a minimal shell, if it is still untouched.',
      { prompt: 'Replace the welcome page with a minimal shell, if it is still untouched?' },
    ),
  }),
});
