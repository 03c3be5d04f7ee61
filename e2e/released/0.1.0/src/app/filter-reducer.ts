import { ReducerDefinition } from 'arch-lib/reducer';
import { Customer } from './features/customer/domain/customer';

export interface FilterState {
  readonly search: string;
  readonly order: 'name' | 'price';
  readonly picked: Customer | undefined;
}

const initial: FilterState = { search: '', order: 'name', picked: undefined };

export type FilterAction =
  | { readonly type: 'searchChanged'; readonly value: string }
  | { readonly type: 'orderChanged'; readonly value: 'name' | 'price' }
  | { readonly type: 'pickedChanged'; readonly value: Customer | undefined }
  | { readonly type: 'reset' };

export const filterReducer: ReducerDefinition<FilterState, FilterAction> = {
  initial,
  update(state, action) {
    switch (action.type) {
      case 'searchChanged':
        return { state: { ...state, search: action.value } };
      case 'orderChanged':
        return { state: { ...state, order: action.value } };
      case 'pickedChanged':
        return { state: { ...state, picked: action.value } };
      case 'reset':
        return { state: initial };
    }
  },
};
