import { inject, Injectable } from '@angular/core';
import { command, query, ViewModel, withOptimistic } from 'arch-lib';
import { GetProduct, SaveProduct } from './products';

@Injectable()
export class RenameViewModel extends ViewModel {
  readonly product = query(inject(GetProduct), { input: () => '7' });
  readonly rename = command(inject(SaveProduct), {
    use: [withOptimistic(this.product, (product, { name }) => ({ ...product, name }))],
  });
}
