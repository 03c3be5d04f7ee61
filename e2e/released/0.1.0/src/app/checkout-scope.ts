import { defineScope, provideViewModel } from 'arch-lib';
import { NoteViewModel } from './note-view-model';
import { sessionScope } from './session-scope';
import { SortCustomers } from './sort-customers';

export const checkoutScope = defineScope({
  name: 'checkout',
  providers: [provideViewModel(NoteViewModel), SortCustomers],
  dependencies: [sessionScope],
});
