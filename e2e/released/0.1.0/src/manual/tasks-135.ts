import { inject, Injectable } from '@angular/core';
import { combineAsync, query, ViewModel } from 'arch-lib';
import { GetProduct } from './products';

@Injectable()
export class CompareViewModel extends ViewModel {
  readonly pair = combineAsync({
    left: query(inject(GetProduct), { input: () => '7' }),
    right: query(inject(GetProduct), { input: () => '8' }),
  });
}
