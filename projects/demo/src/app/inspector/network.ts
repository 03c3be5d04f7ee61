import type { HttpInterceptorFn } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { Failure } from 'arch-lib';
import { switchMap, throwError, timer } from 'rxjs';

export type Failures = 'none' | 'writes' | 'half' | 'all';

/** Plain signals, so that time travel leaves them alone. */
@Injectable({ providedIn: 'root' })
export class Network {
  readonly latency = signal(300);
  readonly isUneven = signal(false);
  readonly failures = signal<Failures>('none');

  nextDelay(): number {
    return this.latency() * (this.isUneven() ? Math.random() * 2 : 1);
  }

  shouldFail(method: string): boolean {
    const verdicts = {
      none: false,
      writes: method !== 'GET',
      half: Math.random() < 0.5,
      all: true,
    };
    return verdicts[this.failures()];
  }
}

/** Holds each request back, then sends it or fails it, as the inspector's controls say. */
export const simulateNetwork: HttpInterceptorFn = (request, next) => {
  const network = inject(Network);
  const reply = network.shouldFail(request.method)
    ? throwError(() => new Failure('server', 'The inspector made this request fail.'))
    : next(request);
  return timer(network.nextDelay()).pipe(switchMap(() => reply));
};
