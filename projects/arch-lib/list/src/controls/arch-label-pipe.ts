import { Pipe, type PipeTransform } from '@angular/core';
import { asItCame } from '../values/as-it-came';

/**
 * Shows an enum's value by its text. A value that the server has gained since stands for itself.
 *
 * @example
 * {{ ticket.status | archLabel: { open: 'Open', 'in-progress': 'In progress' } }}
 */
@Pipe({ name: 'archLabel' })
export class ArchLabelPipe implements PipeTransform {
  transform(
    value: string | number | null | undefined,
    labels: Readonly<Record<string, string>>,
  ): string {
    if (value === null || value === undefined) return '';
    return Object.hasOwn(labels, value) ? labels[value] : asItCame(value);
  }
}
