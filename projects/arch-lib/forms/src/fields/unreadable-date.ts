import { isPlainObject } from 'arch-lib/private';

/**
 * Lets a date input show a stored value that is no date, as text, until the user edits it. The
 * browser would show it as empty, and a Signal Form would take that for the value. Gives the
 * function to call with each value.
 */
export function showUnreadableDates(input: HTMLInputElement): (value: unknown) => void {
  const probe = input.cloneNode() as HTMLInputElement;
  const { type } = input;
  const beDate = (): void => {
    if (input.type !== type) input.type = type;
  };
  // Before the form reads it, so that no other text becomes the value.
  input.addEventListener('input', beDate, true);
  // Signal Forms read a date input whenever an animation of theirs starts.
  const hide = (event: Event): void => {
    if (input.type !== type) event.stopImmediatePropagation();
  };
  input.addEventListener('animationstart', hide, true);

  return (value) => {
    const text =
      typeof value === 'string' ? value : isPlainObject(value) ? JSON.stringify(value) : '';
    probe.value = text;
    const wanted = text && !probe.value ? 'text' : type;
    if (wanted === input.type) return;
    input.type = wanted;
    input.value = text;
  };
}
