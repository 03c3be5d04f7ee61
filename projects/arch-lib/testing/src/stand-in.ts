import { type AbstractType, Injector, type Provider, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type RunContext, StreamUseCase, UseCase } from 'arch-lib';
import { ReadUseCase, type Topics, WriteUseCase } from 'arch-lib/cache';
import type { Observable } from 'rxjs';

type Execute<I, O> = (input: I, context: RunContext) => Observable<O>;

/** A real subclass, so that aborting, caching and never throwing work as they do in the app. */
export function standIn<I, O, U>(
  type: AbstractType<U>,
  execute: Execute<I, O>,
): { provider: Provider; useCase: U } {
  const Cached = cachedClassFor(type, execute);
  if (Cached) {
    Object.defineProperty(Cached, 'name', { value: type.name });
    // Made by its injector, so that it uses the cache of its own scope and its own test.
    const provider = { provide: type, useFactory: () => new Cached() };
    return { provider, useCase: madeOnUse(Cached) as U };
  }
  const useCase =
    type.prototype instanceof StreamUseCase
      ? new (class extends StreamUseCase<I, O> {
          protected readonly execute = execute;
        })()
      : new (class extends UseCase<I, O> {
          protected readonly execute = execute;
        })();
  return { provider: { provide: type, useValue: useCase }, useCase: useCase as U };
}

function cachedClassFor<I, O>(
  type: AbstractType<unknown>,
  execute: Execute<I, O>,
): (new () => object) | undefined {
  if (type.prototype instanceof ReadUseCase) {
    return class extends ReadUseCase<I, O> {
      protected readonly reads = topicsOf<I>(type, 'reads');
      protected readonly execute = execute;
    };
  }
  if (!(type.prototype instanceof WriteUseCase)) return undefined;
  return class extends WriteUseCase<I, O> {
    protected readonly changes = topicsOf<I>(type, 'changes');
    protected readonly execute = execute;
  };
}

/** The class is never constructed, since that would need its dependencies. */
function topicsOf<I>(
  type: AbstractType<unknown>,
  method: 'reads' | 'changes',
): (input: I) => Topics {
  const bare = Object.create(type.prototype as object) as Record<string, (input: I) => Topics>;
  return (input) => {
    try {
      return bare[method](input);
    } catch (cause) {
      throw new Error(
        `arch-lib: a fake cannot call ${type.name}.${method}(). Write it as a method that uses ` +
          `only its input, and no field of the class.`,
        { cause },
      );
    }
  };
}

/** A test may ask for the stand-in before its TestBed is set up, or keep it for several tests. */
function madeOnUse(Cached: new () => object): object {
  const made = new WeakMap<Injector, object>();
  function current(): object {
    const injector = TestBed.inject(Injector);
    if (!made.has(injector))
      made.set(
        injector,
        runInInjectionContext(injector, () => new Cached()),
      );
    return made.get(injector) as object;
  }
  return new Proxy(Object.create(Cached.prototype as object) as object, {
    get(target, name) {
      // Angular and test runners probe a value for members that it does not have.
      if (name === 'constructor' || !(name in target) || name in Object.prototype)
        return Reflect.get(target, name) as unknown;
      const member: unknown = Reflect.get(current(), name);
      return typeof member === 'function' ? (member.bind(current()) as unknown) : member;
    },
  });
}
