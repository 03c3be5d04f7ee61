import type { Binding, Injector, Type } from '@angular/core';
import type { ScopeProviders } from '../scope/scope-providers';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import type { DialogControls } from './dialog-controls';
import { DialogScope } from './dialog-scope';
import { kitControls, type KitDialogRef, type ScopedDialogConfig } from './kit-dialog';
import { NativeDialog, type NativeDialogRef } from './native-dialog';

export interface DialogOptions extends OwnerOptions {
  /** Made for this dialog, over those of the page that opens it. */
  readonly providers?: ScopeProviders;
  /** Whether Escape and the backdrop may close it, if `canLeave` agrees. Default: true. */
  readonly dismissible?: boolean;
}

export interface NativeDialogOptions extends DialogOptions {
  /** The component's inputs and outputs, from `inputBinding` and `outputBinding`. */
  readonly bindings?: Binding[];
}

type KitOpener<Ref> = (config: ScopedDialogConfig) => Ref;

/**
 * Opens a CDK or Material dialog in a scope of its own. Its ViewModel is resumed while the caller's
 * page is paused, and is asked `canLeave` on Escape, on the backdrop and before the page is left.
 *
 * @example
 * openDialog((config) => this.dialog.open(Editor, { ...config, data: id }), {
 *   providers: [provideViewModel(EditorViewModel)],
 *   injector: this.injector,
 * });
 */
export function openDialog<Ref extends KitDialogRef>(
  open: KitOpener<Ref>,
  options?: DialogOptions,
): Ref;
/**
 * The same in a `<dialog>` element. The component can inject `HTMLDialogElement` to close it.
 *
 * @example
 * openDialog(element, Editor, { providers: [provideViewModel(EditorViewModel)], injector });
 */
export function openDialog<C>(
  element: HTMLDialogElement,
  component: Type<C>,
  options?: NativeDialogOptions,
): NativeDialogRef<C>;
export function openDialog(
  ...args:
    | [KitOpener<KitDialogRef>, DialogOptions?]
    | [HTMLDialogElement, Type<unknown>, NativeDialogOptions?]
): KitDialogRef | NativeDialogRef<unknown> {
  if (typeof args[0] === 'function') {
    const [open, options] = args as [KitOpener<KitDialogRef>, DialogOptions?];
    return openInScope(
      (injector) => open({ injector, disableClose: true, closeOnNavigation: false }),
      kitControls,
      options,
    );
  }
  const [element, component, options] = args as [
    HTMLDialogElement,
    Type<unknown>,
    NativeDialogOptions?,
  ];
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertClosed(element);
  return openInScope(
    (injector) => new NativeDialog(element, component, injector, options?.bindings),
    (dialog) => dialog,
    options,
  );
}

function openInScope<Ref>(
  open: (injector: Injector) => Ref,
  controlsOf: (ref: Ref) => DialogControls,
  options: DialogOptions = {},
): Ref {
  const scope = new DialogScope(ownerOf('openDialog', options), options.providers ?? []);
  try {
    const ref = open(scope.injector);
    scope.follow(controlsOf(ref), options.dismissible ?? true);
    return ref;
  } catch (error) {
    scope.end();
    throw error;
  }
}

function assertClosed(element: HTMLDialogElement): void {
  if (!element.open) return;
  throw new Error(
    `arch-lib: openDialog() was given a <dialog> that is open. It calls showModal() itself, so ` +
      `pass a closed one.`,
  );
}
