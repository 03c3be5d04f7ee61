import { filter, fromEvent, type Observable, tap } from 'rxjs';

/** What a browser closes on Escape before it gets to the dialog around it. */
const LIGHT_LAYERS = ':is(:popover-open:not([popover=manual]), select:open)';

/** The presses of Escape among `keys`, which the browser then does not act on. */
export function takeEscapes(keys: Observable<KeyboardEvent>): Observable<unknown> {
  return keys.pipe(
    filter(isEscape),
    tap((event) => event.preventDefault()),
  );
}

/** The same for a `<dialog>`, less those that something within it has a use for. */
export function takeEscapesIn(dialog: HTMLDialogElement): Observable<unknown> {
  // At the document, so that the content and its overlays come first.
  const keys = fromEvent<KeyboardEvent>(dialog.ownerDocument, 'keydown');
  return takeEscapes(keys.pipe(filter((event) => isEscape(event) && isFor(dialog, event))));
}

function isFor(dialog: HTMLDialogElement, event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.isComposing) return false;
  const path = event.composedPath();
  if (path.find((part) => part instanceof HTMLDialogElement) !== dialog) return false;
  return !isFilledSearch(path[0]) && !dialog.querySelector(LIGHT_LAYERS);
}

function isEscape({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  return key === 'Escape' && !(altKey || ctrlKey || metaKey || shiftKey);
}

/** Escape empties it. */
function isFilledSearch(target: EventTarget): boolean {
  return target instanceof HTMLInputElement && target.type === 'search' && !!target.value;
}
