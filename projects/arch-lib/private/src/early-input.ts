import { afterNextRender } from '@angular/core';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/**
 * Keeps what the user has entered in the server's HTML, which hydration would write over. Call it
 * in the constructor of what holds the controls. After the first render, the app hears of each
 * entry as if it had just been made. Gives the controls that had one.
 */
export function keepEarlyInput(host: HTMLElement): readonly Control[] {
  const controls = Array.from(host.querySelectorAll<Control>('input, select, textarea'));
  const entries = controls.filter(isEdited).map((control) => [control, entryOf(control)] as const);
  if (entries.length) {
    afterNextRender(() => {
      for (const [control, enter] of entries) {
        enter();
        for (const type of ['input', 'change']) {
          control.dispatchEvent(new Event(type, { bubbles: true }));
        }
      }
    });
  }
  return entries.map(([control]) => control);
}

function isEdited(control: Control): boolean {
  if ('options' in control) {
    const options = Array.from(control.options);
    // A drop-down list that the HTML has no choice for shows its first option.
    const showsFirst = !control.multiple && !options.some((option) => option.defaultSelected);
    if (showsFirst) return control.selectedIndex > 0;
    return options.some((option) => option.selected !== option.defaultSelected);
  }
  if (isCheckable(control)) {
    // Of radio buttons, only the chosen one has something to say.
    const isHeard = control.checked || control.type === 'checkbox';
    return isHeard && control.checked !== control.defaultChecked;
  }
  // The browser may spell the server's value otherwise, as it does a time's.
  const untouched = control.cloneNode() as typeof control;
  untouched.value = control.type === 'file' ? '' : control.defaultValue;
  return control.value !== untouched.value;
}

/** Gives the function that puts the control back as it is now. */
function entryOf(control: Control): () => void {
  if ('options' in control) {
    const chosen = new Set(Array.from(control.options).filter((option) => option.selected));
    return () => Array.from(control.options).forEach((one) => (one.selected = chosen.has(one)));
  }
  const property = isCheckable(control) ? 'checked' : control.type === 'file' ? 'files' : 'value';
  const entered: unknown = Reflect.get(control, property);
  return () => void Reflect.set(control, property, entered);
}

function isCheckable(
  control: Control,
): control is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  return control.type === 'checkbox' || control.type === 'radio';
}
