type Timer = (callback: () => void, milliseconds: number) => () => void;

/** A timer on the functions that are in place now. It gives the way to cancel it. */
function presentTimer(): Timer {
  const { setTimeout, clearTimeout } = globalThis;
  return (callback, milliseconds) => {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  };
}

/** Taken at import, so that a test with fake timers can await a change of user without moving them. */
const realTimer = /* @__PURE__ */ presentTimer();

/** Settles when nothing is `pending` any more, or the time is up. */
export async function waitAtMost(milliseconds: number, pending: () => unknown[]): Promise<void> {
  let cancels: (() => void)[] = [];
  const late = new Promise<'late'>((resolve) => {
    cancels = [presentTimer(), realTimer].map((timer) =>
      timer(() => resolve('late'), milliseconds),
    );
  });
  while (pending().length) {
    if ((await Promise.race([late, Promise.all(pending())])) === 'late') break;
  }
  for (const cancel of cancels) cancel();
}
