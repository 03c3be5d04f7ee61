import { topic, withId } from 'arch-lib/cache';
import { Kiln } from './kiln';

/** What the use cases read and change, so that every page follows a write. Keep its name unique. */
export const KILN_TOPIC = topic<number>(
  'projects/demo/admin/kiln',
  withId((record: Kiln) => record.id),
);
