import {
  ApplicationRef,
  type Binding,
  type ComponentRef,
  createComponent,
  type EnvironmentInjector,
  Injector,
  type Type,
} from '@angular/core';
import {
  AsyncSubject,
  filter,
  fromEvent,
  merge,
  type Observable,
  Subject,
  Subscription,
} from 'rxjs';
import type { DialogControls } from './dialog-controls';
import { takeEscapesIn } from './escape-key';
import { removalOf } from './modal-dialog';

/** What `openDialog` gives for a `<dialog>` element. */
export interface NativeDialogRef<C> {
  readonly componentInstance: C;
  /** Gives the dialog's `returnValue` once, or `undefined` if it was closed without one. */
  readonly closed: Observable<string | undefined>;
  /** Closes it without asking `canLeave`. */
  close(result?: string): void;
}

/** Shows a component in a `<dialog>` element, until that closes. */
export class NativeDialog<C> implements NativeDialogRef<C>, DialogControls {
  readonly componentInstance: C;
  readonly closed = new AsyncSubject<string | undefined>();
  readonly dismissals = new Subject<void>();
  private readonly content: ComponentRef<C>;
  private readonly listeners = new Subscription();
  private wasForcedShut = false;

  constructor(
    private readonly element: HTMLDialogElement,
    component: Type<C>,
    injector: Injector,
    bindings?: Binding[],
  ) {
    const providers = [{ provide: HTMLDialogElement, useValue: element }];
    this.content = createComponent(component, {
      environmentInjector: injector as EnvironmentInjector,
      elementInjector: Injector.create({ providers }),
      bindings,
    });
    this.componentInstance = this.content.instance;
    try {
      this.show(injector.get(ApplicationRef));
    } catch (error) {
      this.finish();
      throw error;
    }
    // A `close` event comes late, so that of an earlier use may arrive while this one is open.
    const closes = fromEvent(element, 'close').pipe(filter(() => !element.open));
    this.listeners.add(merge(closes, removalOf(element)).subscribe(() => this.onClose()));
    this.listeners.add(fromEvent(element, 'cancel').subscribe((event) => this.onCancel(event)));
    // Left to the browser, a repeated Escape would shut this dialog and those under it.
    this.listeners.add(takeEscapesIn(element).subscribe(() => this.dismissals.next()));
  }

  isOpen(): boolean {
    return this.element.open;
  }

  close(result?: string): void {
    if (this.listeners.closed) return;
    this.element.close(result);
    this.finish();
  }

  private show(app: ApplicationRef): void {
    app.attachView(this.content.hostView);
    this.element.append(this.content.location.nativeElement as Element);
    // Rendered first, so that the browser finds a control to put the focus on.
    this.content.changeDetectorRef.detectChanges();
    this.element.returnValue = '';
    this.element.showModal();
  }

  private onCancel(event: Event): void {
    // A file input's `cancel` bubbles up to here.
    if (event.target !== this.element) return;
    event.preventDefault();
    if (event.cancelable) this.dismissals.next();
    else this.wasForcedShut = true;
  }

  private onClose(): void {
    if (!this.wasForcedShut || !this.element.isConnected) return this.finish();
    // A browser lets a page refuse a back gesture only once in a row. That must not cost the input.
    this.wasForcedShut = false;
    this.element.showModal();
    this.dismissals.next();
  }

  private finish(): void {
    this.listeners.unsubscribe();
    this.content.destroy();
    (this.content.location.nativeElement as Element).remove();
    this.closed.next(this.element.returnValue || undefined);
    this.closed.complete();
  }
}
