import { Component, inject, Injector } from '@angular/core';
import { pauseWhileOpen } from 'arch-lib';

@Component({
  selector: 'app-game',
  template: '<button (click)="open(help)">Help</button><dialog #help>Press Escape.</dialog>',
})
export class GamePage {
  private readonly injector = inject(Injector);

  protected open(dialog: HTMLDialogElement) {
    dialog.showModal();
    pauseWhileOpen(dialog, { injector: this.injector });
  }
}
