import { Injectable, Injector, type Signal, signal, type Type } from '@angular/core';
import { signalStore, withState } from '@ngrx/signals';
import { createScope, liveData, liveState, provideViewModel, ViewModel } from 'arch-lib';
import { check, fields, type Workload } from './workload';

const initial = fields(10) as { f0: number };

@Injectable()
class ByHand {
  readonly f0 = signal(0);
  readonly f1 = signal(0);
  readonly f2 = signal(0);
  readonly f3 = signal(0);
  readonly f4 = signal(0);
  readonly f5 = signal(0);
  readonly f6 = signal(0);
  readonly f7 = signal(0);
  readonly f8 = signal(0);
  readonly f9 = signal(0);
}

@Injectable()
class WithLiveData extends ViewModel {
  readonly f0 = liveData(0);
  readonly f1 = liveData(0);
  readonly f2 = liveData(0);
  readonly f3 = liveData(0);
  readonly f4 = liveData(0);
  readonly f5 = liveData(0);
  readonly f6 = liveData(0);
  readonly f7 = liveData(0);
  readonly f8 = liveData(0);
  readonly f9 = liveData(0);
}

@Injectable()
class WithLiveState extends ViewModel {
  readonly state = liveState(initial);
  readonly f0 = this.state.fields.f0;
}

type Model = Type<{ readonly f0: Signal<number> }>;

const inInjector =
  (type: Model): Workload =>
  (parent) =>
  (times) => {
    for (let done = 0; done < times; done++) {
      const injector = Injector.create({ providers: [type], parent });
      check(injector.get(type).f0(), 0);
      injector.destroy();
    }
  };

const inScope =
  (type: Model & Type<ViewModel>): Workload =>
  (injector) => {
    const providers = [provideViewModel(type)];
    return (times) => {
      for (let done = 0; done < times; done++) {
        const scope = createScope({ providers, injector });
        check(scope.injector.get(type as Model).f0(), 0);
        scope.dispose();
      }
    };
  };

export const scopes: Record<string, Workload> = {
  'by hand': inInjector(ByHand),
  NgRx: inInjector(signalStore(withState(initial))),
  'arch-lib': inScope(WithLiveData),
  'arch-lib, liveState': inScope(WithLiveState),
};
