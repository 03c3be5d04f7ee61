import { Pipe, type PipeTransform } from '@angular/core';
import { shorten } from 'arch-lib/private';
import { asItCame, isAbsent } from './as-it-came';

/**
 * Shortens a long text to 80 characters, or to `most`, for a heading, a link or a cell.
 *
 * @example
 * <h1>{{ note.text | archShort }}</h1>
 */
@Pipe({ name: 'archShort' })
export class ArchShortPipe implements PipeTransform {
  transform(value: string | number | null | undefined, most?: number): string {
    if (typeof ngDevMode !== 'undefined' && ngDevMode && most !== undefined && !(most >= 2))
      throw new Error(`arch-lib: archShort needs room for 2 characters or more, not ${most}.`);
    return isAbsent(value) ? '' : shorten(asItCame(value).trim(), most);
  }
}
