import * as z from 'zod';
import { option } from '../../../options';

/** The options that go with `--update`, for one feature and for many. */
export const updateOptions = {
  check: option(
    z.boolean().optional(),
    'Write nothing, and fail if --update has something to do. For CI.',
  ),
  conflictMarkers: option(
    z.boolean().optional(),
    "With --update, write both versions of a conflict between git's markers, in place of stopping.",
  ),
};
