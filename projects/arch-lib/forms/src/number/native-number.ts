import type { Errors } from '../texts/error-message';
import { isExact } from './notation';

/**
 * Gives the errors of an `<input type="number">` that does not hold what was entered. Chromium
 * drops each character that it does not expect, so "12,50" becomes 1250. That counts until the
 * user deletes something, or the text is replaced.
 */
export function watchNativeNumber(input: HTMLInputElement): () => Errors | undefined {
  /** What is being entered. It stays if the browser takes none of it, and so fires no `input`. */
  let entering = '';
  let hasDropped = false;
  /** The value as the user left it. Any other was set by code. */
  let entered: string | undefined;
  const hasLostAny = (): boolean => entered === input.value && (hasDropped || !!entering);

  input.addEventListener('beforeinput', ({ data, inputType }) => {
    hasDropped = hasLostAny() && !inputType?.startsWith('delete');
    entering = data?.trim().replace(',', '.') ?? '';
    entered = input.value;
  });
  const settle = (): void => {
    const { value } = input;
    if (!entering || value === entering) hasDropped = false;
    else if (entering.length > 1 && !value.includes(entering)) hasDropped = true;
    entering = '';
    entered = value;
  };
  // Before the form validates.
  input.addEventListener('input', settle, true);

  return () => {
    if (entered !== input.value || !entered) return undefined;
    if (hasLostAny()) return { number: { example: '12.5' } };
    return isExact(entered) ? undefined : { tooManyDigits: true };
  };
}
