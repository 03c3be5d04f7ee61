import { routePath } from 'arch-lib/router';

/** Where the kiln pages are mounted, for links from anywhere in the app. */
export const kilnListPath = routePath('admin/kilns');
export const newKilnPath = kilnListPath.child('new');
export const kilnPath = kilnListPath.child(':kilnId', { params: { kilnId: 'number' } });
