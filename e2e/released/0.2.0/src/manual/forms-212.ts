import { Injectable } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { confirmation } from 'arch-lib/ui';

@Injectable()
export class GameViewModel extends ViewModel {
  private readonly ask = confirmation();

  override canLeave(): Promise<boolean> {
    return this.ask({
      title: 'Give up?',
      message: 'The game is lost.',
      accept: 'Give up',
      danger: true,
    });
  }
}
