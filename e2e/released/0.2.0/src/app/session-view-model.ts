import { Injectable } from '@angular/core';
import { ViewModel, liveState } from 'arch-lib';

export interface SessionState {
  readonly value: string;
}

const initial: SessionState = { value: '' };

@Injectable()
export class SessionViewModel extends ViewModel {
  private readonly store = liveState(initial);

  readonly state = this.store.asReadonly();

  update(changes: Partial<SessionState>): void {
    this.store.patch(changes);
  }

  reset(): void {
    this.store.patch(initial);
  }
}
