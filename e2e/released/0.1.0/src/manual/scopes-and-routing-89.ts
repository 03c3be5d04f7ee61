import { inject, Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { EventBus } from 'arch-lib';
import { PageStack } from 'arch-lib/router';

export class SignedOut {}

@Injectable({ providedIn: 'root' })
export class Session {
  private readonly pages = inject(PageStack);
  private readonly bus = inject(EventBus);
  private readonly router = inject(Router);

  signOut() {
    this.pages.clear();
    this.bus.emit(new SignedOut());
    return this.router.navigateByUrl('/sign-in');
  }
}
