import { HttpInterceptorFn } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { UserData } from 'arch-lib';
import { DataCache } from 'arch-lib/cache';
import { UserChange } from 'arch-lib/router';

/** Who sits at the desk. */
@Injectable({ providedIn: 'root' })
export class Clerk {
  private readonly userChange = inject(UserChange);
  private readonly cache = inject(DataCache);

  readonly name = signal('day');
  readonly memosAdded = signal(0);

  constructor() {
    inject(UserData).onClear(() => this.memosAdded.set(0));
  }

  async handOver(name: string, { force = false } = {}) {
    const isDone = await this.userChange.run('/desk', () => this.name.set(name), { force });
    if (isDone) this.cache.invalidate();
    return isDone;
  }
}

export const asClerk: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { 'X-Clerk': inject(Clerk).name() } }));
