// rename.ts
import { inject } from '@angular/core';
import { unwrap } from 'arch-lib';
import type { ReducerDefinition } from 'arch-lib/reducer';
import { type Product, SaveProduct } from './products';

interface State {
  readonly name: string;
  readonly isSaving: boolean;
}
type Action = { type: 'typed'; name: string } | { type: 'submitted' | 'saved' | 'failed' };
type Effect = { type: 'save'; product: Product };

export const rename: ReducerDefinition<State, Action, Effect, 'close'> = {
  initial: { name: '', isSaving: false },

  update(state, action) {
    switch (action.type) {
      case 'typed':
        return { state: { ...state, name: action.name } };
      case 'submitted':
        return {
          state: { ...state, isSaving: true },
          effects: [{ type: 'save', product: { id: '7', name: state.name } }],
        };
      case 'saved':
        return { state: { ...state, isSaving: false }, events: ['close'] };
      case 'failed':
        return { state: { ...state, isSaving: false } };
    }
  },

  handlers() {
    const saveProduct = inject(SaveProduct);
    return {
      save: {
        concurrency: 'drop',
        async run({ product }, context) {
          unwrap(await saveProduct.run(product, context));
          return { type: 'saved' };
        },
        onFailure: () => ({ type: 'failed' }),
      },
    };
  },
};
