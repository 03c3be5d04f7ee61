import { defineScope, provideViewModel } from 'arch-lib';
import { SessionViewModel } from './session-view-model';

export const sessionScope = defineScope({
  name: 'session',
  providers: [provideViewModel(SessionViewModel)],
  keep: true,
});
