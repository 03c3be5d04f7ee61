import { Injectable, inject } from '@angular/core';
import { ViewModel, query } from 'arch-lib';
import { listState, localPages } from 'arch-lib/list';
import { GetKilnList } from '../../domain/get-kiln-list';
import { KILN_FUELS } from '../../domain/kiln';

@Injectable()
export class KilnListViewModel extends ViewModel {
  readonly list = listState({
    sort: ['name', 'fuel'],
    filters: {
      fuel: KILN_FUELS,
    },
  });
  readonly kilns = localPages(query(inject(GetKilnList)), this.list, {
    searchIn: (kiln) => [kiln.name],
    sortBy: {
      fuel: (kiln) => KILN_FUELS.findIndex((entry) => entry === kiln.fuel),
    },
  });
}
