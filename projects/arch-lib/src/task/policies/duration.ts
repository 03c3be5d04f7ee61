export function assertDuration(policy: string, milliseconds: number): void {
  // Past this, a timer overflows and fires at once.
  if (milliseconds >= 0 && milliseconds < 2 ** 31) return;
  throw new Error(
    `arch-lib: ${policy}() needs milliseconds from 0 to ${2 ** 31 - 1}, but got ${milliseconds}.`,
  );
}
