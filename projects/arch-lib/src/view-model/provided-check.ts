import { nameOf } from '../observers/reporting-probe';

const PROVIDING = /* @__PURE__ */ Symbol('providing');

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

/** Marks the class rather than the instance, which a constructor that throws never hands over. */
export function whileProviding<T>(type: object, make: () => T): T {
  Reflect.defineProperty(type, PROVIDING, { configurable: true });
  try {
    return make();
  } finally {
    Reflect.deleteProperty(type, PROVIDING);
  }
}

/** A ViewModel that is provided as a plain class works, except that its hooks never run. */
export function warnIfNeverProvided(viewModel: object): void {
  const hook = HOOKS.find((name) => name in viewModel);
  if (!hook || PROVIDING in viewModel.constructor) return;
  const name = nameOf(viewModel);
  console.warn(
    `arch-lib: ${name}.${hook} will never be called, because ${name} was not made through ` +
      `provideViewModel. Put provideViewModel(${name}) in the providers in place of the class.`,
  );
}
