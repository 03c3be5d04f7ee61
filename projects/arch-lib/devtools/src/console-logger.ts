import { Injectable } from '@angular/core';
import type { ArchEvent, ArchObserver } from 'arch-lib';

/**
 * Writes one line per event to the console. See `withLogger`.
 *
 * @example
 * provideArch(withObserver(ConsoleLogger)); // also in production
 */
@Injectable({ providedIn: 'root' })
export class ConsoleLogger implements ArchObserver {
  onEvent(event: ArchEvent): void {
    const [text, ...values] = describe(event);
    // As arguments, so that a `%` in a label is not taken for a format.
    console.log('%c%s%c %s', 'font-weight: bold', event.label, '', text, ...values);
  }
}

function describe(event: ArchEvent): [text: string, ...values: unknown[]] {
  switch (event.type) {
    case 'scopeOpen':
      return ['scope opened'];
    case 'scopeClose':
      return ['scope closed'];
    case 'create':
      return ['created'];
    case 'dispose':
      return ['disposed'];
    case 'hook':
      return [event.cause ? `${event.hook} (${event.cause})` : event.hook];
    case 'state':
      return ['changed', event.previous, '→', event.next];
    case 'action':
      return ['got', event.action];
    case 'start':
      return [
        `#${event.runId} started${event.outdatedBy ? `, refreshed by ${event.outdatedBy}` : ''}`,
        ...(event.input === undefined ? [] : [event.input]),
      ];
    case 'success':
      return [`#${event.runId} succeeded in ${Math.round(event.duration)} ms`, event.value];
    case 'cancel':
      return [`#${event.runId} was cancelled after ${Math.round(event.duration)} ms`];
    case 'failure':
      return [`#${event.runId} failed in ${Math.round(event.duration)} ms`, event.failure];
    case 'error':
      return [`#${event.runId} hit a bug in ${Math.round(event.duration)} ms`, event.failure];
  }
}
