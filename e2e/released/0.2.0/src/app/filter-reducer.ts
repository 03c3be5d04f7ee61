import { ReducerDefinition } from 'arch-lib/reducer';
import { Customer } from './features/customer/domain/customer';

export interface FilterState {
  readonly search: string;
  readonly picked: Customer | undefined;
}

const initial: FilterState = { search: '', picked: undefined };

export type FilterAction =
  | { readonly type: 'searchChanged'; readonly value: string }
  | { readonly type: 'pickedChanged'; readonly value: Customer | undefined }
  | { readonly type: 'reset' };

export const filterReducer: ReducerDefinition<FilterState, FilterAction> = {
  initial,
  update(state, action) {
    switch (action.type) {
      case 'searchChanged':
        return { state: { ...state, search: action.value } };
      case 'pickedChanged':
        return { state: { ...state, picked: action.value } };
      case 'reset':
        return { state: initial };
    }
  },
};
