import { EnvironmentInjector } from '@angular/core';

/** Stands for an injector that is made only if it is used. */
export function deferredEnvironment(real: () => EnvironmentInjector): EnvironmentInjector {
  return new Proxy(Object.create(EnvironmentInjector.prototype) as EnvironmentInjector, {
    get(_target, name) {
      const injector = real();
      const member: unknown = Reflect.get(injector, name);
      return typeof member === 'function' ? (member.bind(injector) as unknown) : member;
    },
  });
}
