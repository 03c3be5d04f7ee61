import { inject, Injectable } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { ViewModel } from 'arch-lib';

/** What the tests read from the page. */
export const journal: string[] = [];
Object.assign(window, { journal });

/** Notes each hook under its route's path. */
@Injectable()
export class Noting extends ViewModel {
  protected readonly name = inject(ActivatedRoute).routeConfig?.path;

  note(entry: string) {
    journal.push(`${this.name} ${entry}`);
  }
  override onReady() {
    this.note(`ready${document.querySelector('h1') ? '' : ' too early'}`);
  }
  override onStart(cause: string) {
    this.note(`start:${cause}`);
  }
  override onStop(cause: string) {
    this.note(`stop:${cause}`);
  }
  override onResume() {
    this.note('resume');
  }
  override onPause() {
    this.note('pause');
  }
  override onTransitionEnd(direction: string) {
    this.note(`transition:${direction}`);
  }
  override onDispose() {
    this.note('dispose');
  }
}
