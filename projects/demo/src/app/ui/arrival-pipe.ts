import { Pipe, type PipeTransform } from '@angular/core';
import type { Delivery } from '../shop/order';

@Pipe({ name: 'arrival' })
export class ArrivalPipe implements PipeTransform {
  transform({ days }: Delivery): string {
    return days === 1 ? 'Arrives tomorrow' : `Arrives in ${days} days`;
  }
}
