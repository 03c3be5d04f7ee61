import { nameOf } from '../observers/reporting-probe';

const PROVIDED = /* @__PURE__ */ Symbol('provided');

const HOOKS = [
  'onInit',
  'onReady',
  'onStart',
  'onStop',
  'onResume',
  'onPause',
  'onTransitionEnd',
  'canLeave',
  'onDispose',
];

export function markProvided(viewModel: object): void {
  Reflect.defineProperty(viewModel, PROVIDED, { value: true });
}

/** A ViewModel that is provided as a plain class works, except that its hooks never run. */
export function warnIfNeverProvided(viewModel: object): void {
  const hook = HOOKS.find((name) => name in viewModel);
  if (!hook) return;
  // By then the subclass is built and, if it came through provideViewModel, marked.
  void Promise.resolve().then(() => {
    if (PROVIDED in viewModel) return;
    const name = nameOf(viewModel);
    console.warn(
      `arch-lib: ${name}.${hook} will never be called, because ${name} was not made through ` +
        `provideViewModel, or its constructor threw. Put provideViewModel(${name}) in the ` +
        `providers in place of the class.`,
    );
  });
}
