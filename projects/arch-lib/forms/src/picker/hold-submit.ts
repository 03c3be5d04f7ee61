/**
 * Holds back a form's submit, until the returned function is called. That gives the submit which
 * was held, if there was one. `isHeld` may let one pass.
 */
export function holdSubmit(
  form: HTMLFormElement | null,
  isHeld = (): boolean => true,
): () => (() => void) | undefined {
  let submit: (() => void) | undefined;
  const hold = (event: SubmitEvent): void => {
    if (!isHeld()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    submit = () => form?.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined);
  };
  form?.addEventListener('submit', hold, true);
  return () => {
    form?.removeEventListener('submit', hold, true);
    return submit;
  };
}
