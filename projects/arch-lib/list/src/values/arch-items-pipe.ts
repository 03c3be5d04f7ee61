import { Pipe, type PipeTransform } from '@angular/core';
import { isAbsent } from './as-it-came';

/**
 * Gives `@for` a list even if the server has sent a single value, on which it would throw or,
 * for a text, go through the letters.
 *
 * @example
 * @for (tag of order.tags | archItems; track $index) { <div>{{ tag }}</div> }
 */
@Pipe({ name: 'archItems' })
export class ArchItemsPipe implements PipeTransform {
  transform<T>(value: readonly T[] | null | undefined): readonly T[] {
    if (Array.isArray(value)) return value as readonly T[];
    return isAbsent(value) ? [] : [value as T];
  }
}
