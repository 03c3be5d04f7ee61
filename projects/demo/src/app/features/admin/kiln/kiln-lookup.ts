import { inject } from '@angular/core';
import { Lookup, lookup } from 'arch-lib/list';
import { GetKilnList } from './domain/get-kiln-list';
import { kilnPath } from './kiln-path';

/** Names kilns by their ids, for the pickers and links of any page. */
export function kilnLookup(): Lookup<number> {
  return lookup({
    all: inject(GetKilnList),
    id: (kiln) => kiln.id,
    name: (kiln) => kiln.name,
    link: (id) => kilnPath.link({ kilnId: id }),
  });
}
