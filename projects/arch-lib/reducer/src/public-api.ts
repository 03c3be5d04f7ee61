export { type Reducer, reducer } from './reducer';
export type {
  Effect,
  EffectHandler,
  EffectHandlers,
  Next,
  ReducerDefinition,
} from './reducer-definition';
