import { Dialog, DialogRef } from '@angular/cdk/dialog';
import {
  Component,
  type ElementRef,
  inject,
  Injectable,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { MatDialog, MatDialogRef } from '@angular/material/dialog';
import { openDialog, provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { map, type Observable, of } from 'rxjs';
import { Noting } from './journal';

@Injectable()
export class EditorModel extends Noting {
  protected override readonly name = 'editor';
  readonly text = signal('');
  confirm = (): Observable<boolean> => of(false);

  override canLeave() {
    this.note('asked');
    return !this.text() || this.confirm();
  }
}

/** Closes the nearest dialog, whichever kit shows it. */
function injectClose() {
  const dialog =
    inject(HTMLDialogElement, { optional: true }) ??
    inject(MatDialogRef, { optional: true }) ??
    inject(DialogRef);
  return (result: string) => dialog.close(result);
}

@Component({
  selector: 'app-discard',
  template: `<button (click)="close('discard')">Discard</button>`,
})
export class DiscardQuestion {
  readonly close = injectClose();
}

@Component({
  selector: 'app-editor',
  template: `
    <label><input type="checkbox" #asks /> Ask first</label>
    <input aria-label="Text" #text (input)="vm.text.set(text.value)" />
    <button (click)="close(vm.text())">Save</button>
    <input type="search" aria-label="Find" />
    <button popovertarget="help">Help</button>
    <p id="help" popover>Advice</p>
    <dialog #question></dialog>
  `,
})
export class Editor {
  readonly vm = inject(EditorModel);
  readonly close = injectClose();
  private readonly isNative = !!inject(HTMLDialogElement, { optional: true });
  private readonly owner = { injector: inject(Injector) };
  private readonly material = inject(MatDialog);
  private readonly asks = viewChild.required<ElementRef<HTMLInputElement>>('asks');
  private readonly question = viewChild.required<ElementRef<HTMLDialogElement>>('question');

  constructor() {
    this.vm.confirm = () =>
      this.asks().nativeElement.checked ? this.ask().pipe(map(Boolean)) : of(false);
  }

  private ask(): Observable<unknown> {
    return this.isNative
      ? openDialog(this.question().nativeElement, DiscardQuestion, this.owner).closed
      : openDialog(
          (config) => this.material.open(DiscardQuestion, config),
          this.owner,
        ).afterClosed();
  }
}

/** Keeps a result of type `any` from compiling. */
type Typed<T> = 0 extends 1 & T ? never : object;

@Component({
  selector: 'app-opener',
  template: `
    <h1>Opener</h1>
    <button (click)="openCdk()">CDK</button>
    <button (click)="openMaterial()">Material</button>
    <button (click)="openNative(native)">native</button>
    <dialog #native></dialog>
    <output>{{ results().join() }}</output>
  `,
})
export class OpenerPage {
  readonly vm = inject(Noting);
  readonly results = signal<string[]>([]);
  private readonly cdk = inject(Dialog);
  private readonly material = inject(MatDialog);
  private readonly options = {
    providers: [provideViewModel(EditorModel)],
    injector: inject(Injector),
  };

  openCdk() {
    this.show(openDialog((config) => this.cdk.open<string>(Editor, config), this.options).closed);
  }

  openMaterial() {
    const dialog = openDialog(
      (config) => this.material.open<Editor, unknown, string>(Editor, config),
      this.options,
    );
    this.show(dialog.afterClosed());
  }

  openNative(element: HTMLDialogElement) {
    this.show(openDialog(element, Editor, this.options).closed);
  }

  private show<T extends string | undefined>(closed: Observable<T> & Typed<T>) {
    closed.subscribe((result) => this.results.update((all) => [...all, result ?? 'nothing']));
  }
}

export const dialogRoutes = [
  scopedRoute({ path: 'opener', component: OpenerPage, providers: [provideViewModel(Noting)] }),
];
