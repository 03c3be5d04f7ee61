/** The gap to the box and to the edge of the window, in pixels. */
const GAP = 4;
/** With less room than this under its box, a popup goes above it if there is more there. */
const ENOUGH_ROOM = 280;

/**
 * Shows a popup in the browser's top layer if something around it would cut it off, as a dialog
 * does, until the returned function is called.
 */
export function liftPopup(popup: HTMLElement, box: HTMLElement): () => void {
  const view = popup.ownerDocument.defaultView;
  if (!view || !('showPopover' in popup) || !popup.isConnected || !isClipped(popup, view))
    return () => undefined;

  const place = (): void => {
    const { top, bottom, left, width } = box.getBoundingClientRect();
    const [above, below] = [top, view.innerHeight - bottom];
    const isBelow = below >= Math.min(ENOUGH_ROOM, above);
    Object.assign(popup.style, {
      position: 'fixed',
      top: isBelow ? `${bottom + GAP}px` : 'auto',
      bottom: isBelow ? 'auto' : `${view.innerHeight - top + GAP}px`,
      left: `${left}px`,
      right: 'auto',
      boxSizing: 'border-box',
      width: `${width}px`,
      maxHeight: `${(isBelow ? below : above) - 2 * GAP}px`,
      margin: '0',
      padding: '0',
      overflowY: 'auto',
    });
  };
  const events = ['scroll', 'resize'];
  popup.popover = 'manual';
  popup.showPopover();
  place();
  for (const event of events) view.addEventListener(event, place, true);
  return () => {
    for (const event of events) view.removeEventListener(event, place, true);
    popup.popover = null;
    popup.removeAttribute('style');
  };
}

function isClipped({ parentElement: parent, ownerDocument }: HTMLElement, view: Window): boolean {
  if (!parent || parent === ownerDocument.body) return false;
  return view.getComputedStyle(parent).overflow !== 'visible' || isClipped(parent, view);
}
