export { exploreRaces, type RaceOptions, type RaceReport } from './explore-races';
export type { RouteValues } from './fake-route';
export { type FakeCall, type FakeUseCase, fakeUseCase } from './fake-use-case';
export { flush } from './flush';
export type { Invariants, Race, RaceScenario } from './race-run';
export { replaceProvider } from './replace-provider';
export {
  type ReducerStep,
  type ReducerTester,
  type ReducerTestOptions,
  testReducer,
} from './test-reducer';
export {
  testViewModel,
  type ViewModelHarness,
  type ViewModelTestOptions,
} from './view-model-harness';
