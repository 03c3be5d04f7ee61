import { provideArch } from 'arch-lib';
import { withHistory, withLogger, withReduxDevtools } from 'arch-lib/devtools';

export const arch = provideArch(withLogger(), withReduxDevtools(), withHistory({ limit: 500 }));
