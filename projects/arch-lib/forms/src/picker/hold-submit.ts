/** On a form during a submit that was held: the boxes which have held it. */
const HELD_BY = Symbol();

/**
 * Holds back the submit of a box's form, until the returned function is called. That gives the
 * submit which was held, if there was one. `isHeld` may let one pass, and is told if the box has
 * held this very submit before.
 */
export function holdSubmit(
  box: HTMLInputElement,
  isHeld: (isAgain: boolean) => boolean = () => true,
): () => (() => void) | undefined {
  const { form } = box;
  if (!form) return () => undefined;
  let submit: (() => void) | undefined;
  const hold = (event: SubmitEvent): void => {
    const holders = (Reflect.get(form, HELD_BY) ?? []) as readonly Element[];
    if (!isHeld(holders.includes(box))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    submit = () => {
      Reflect.set(form, HELD_BY, [...holders, box]);
      form.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined);
      Reflect.deleteProperty(form, HELD_BY);
    };
  };
  form.addEventListener('submit', hold, true);
  return () => {
    form.removeEventListener('submit', hold, true);
    return submit;
  };
}
