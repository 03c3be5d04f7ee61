import type { TaskPolicy } from 'arch-lib';
import { Observable, tap } from 'rxjs';

/** Lets only some reads be in flight at once, of all the queries that use its policy. */
export class Turnstile {
  private readonly waiting = new Set<() => void>();
  private readonly inFlight = new Set<() => void>();
  private isAdmitting = false;

  constructor(private readonly limit: number) {}

  policy<I, O>(): TaskPolicy<I, O> {
    return () => ({ intercept: (_run, next) => this.pass(next) });
  }

  private pass<O>(next: () => Observable<O>): Observable<O> {
    return new Observable((subscriber) => {
      // A stream gives up its place with its first value.
      const makeWay = (): void => void (this.inFlight.delete(start) && this.admit());
      const start = (): void => void next().pipe(tap(makeWay)).subscribe(subscriber);
      subscriber.add(() => {
        this.waiting.delete(start);
        // Not at once: what has ended this read, such as a sign-out, may be about to end the others.
        if (this.inFlight.delete(start)) void Promise.resolve().then(() => this.admit());
      });
      this.waiting.add(start);
      this.admit();
    });
  }

  private admit(): void {
    // Reads that the cache answers at once would otherwise nest, as deep as the queue is long.
    if (this.isAdmitting) return;
    this.isAdmitting = true;
    for (const start of this.waiting) {
      if (this.inFlight.size >= this.limit) break;
      this.waiting.delete(start);
      this.inFlight.add(start);
      start();
    }
    this.isAdmitting = false;
  }
}
