import { defineSchematic } from '../../options';
import ngAdd from '../ng-add/definition';

/** `nx add` runs the generator of this name, and never `ng-add`. */
export default defineSchematic({
  ...ngAdd,
  name: 'init',
  description: 'Sets up arch-lib in an Nx workspace.',
});
