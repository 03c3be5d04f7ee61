import * as z from 'zod';
import { option } from '../../../options';

/** The options that go with `--update`, for one feature and for many. */
export const updateOptions = {
  upgrade: option(
    z.boolean().optional(),
    "Bring into existing code what arch-lib's templates or the workspace have changed since it was written, and keep your edits.",
  ),
  check: option(
    z.boolean().optional(),
    'Write nothing, and fail if --update has something to do, or --upgrade if that is given. For CI.',
  ),
  conflictMarkers: option(
    z.boolean().optional(),
    "With --update or --upgrade, write both versions of a conflict between git's markers, in place of stopping.",
  ),
};

interface Modes {
  readonly update?: boolean;
  readonly upgrade?: boolean;
  readonly check?: boolean;
}

/** Whether a run is about features that exist. */
export function changesExisting({ update, upgrade, check }: Modes): boolean {
  return [update, upgrade, check].includes(true);
}

/** Whether it leaves their specs as they were applied, and reads no description. */
export function onlyUpgrades({ update, upgrade }: Modes): boolean {
  return upgrade === true && !update;
}
