const CONTROLS = [
  'input, select, textarea, [contenteditable], [role="combobox"], [role="option"]',
  // The rows and chips of both kits. Any other button may be one that leaves the form.
  'arch-rows button, arch-picker, .arch-value-rows button, .arch-record-picker',
].join();
const EDITS = ['beforeinput', 'keydown', 'mousedown', 'click', 'paste', 'cut', 'drop'];

/**
 * Keeps the user from editing a form's controls while `isLocked`, until the returned function is
 * called. Disabling them would drop the focus, and `inert` would block links and silence the status.
 */
export function lockInput(form: HTMLElement, isLocked: () => boolean): () => void {
  const block = (event: Event): void => {
    if (!isLocked() || !(event.target as Element).closest(CONTROLS) || isHarmless(event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of EDITS) form.addEventListener(type, block, true);
  return () => EDITS.forEach((type) => form.removeEventListener(type, block, true));
}

/** Keys that move on, or that are meant for the browser. */
function isHarmless(event: Event): boolean {
  const { key = '', ctrlKey, metaKey, altKey } = event as Partial<KeyboardEvent>;
  return (
    event.type === 'keydown' &&
    (/^(Tab|Escape|F\d+)$/.test(key) || !!(ctrlKey || metaKey || altKey))
  );
}
