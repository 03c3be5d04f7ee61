import { Injectable } from '@angular/core';

/** Counted per app, so that a server's pages do not depend on those that it rendered before. */
@Injectable({ providedIn: 'root' })
export class FilterIds {
  private count = 0;

  next(): string {
    return `arch-filter-${++this.count}`;
  }
}
