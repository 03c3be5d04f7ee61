import { Injectable } from '@angular/core';
import { ViewModel, liveState } from 'arch-lib';

export interface NoteState {
  readonly value: string;
}

const initial: NoteState = { value: '' };

@Injectable()
export class NoteViewModel extends ViewModel {
  private readonly store = liveState(initial);

  readonly state = this.store.asReadonly();

  update(changes: Partial<NoteState>): void {
    this.store.patch(changes);
  }

  reset(): void {
    this.store.patch(initial);
  }
}
