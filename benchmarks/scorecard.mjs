/** A figure that is this far over its usual one is beyond the noise of the machine. */
const MARGIN = 1.2;

const rounded = (value) => (Number.isInteger(value) ? value : Number(value.toPrecision(3)));

/**
 * Prints figures beside their targets, and fails the process if one is over its ceiling. The ceiling
 * is a fifth over `usual`, unless it is given. A missed target alone fails nothing.
 *
 * @param {{ name: string, measured: number, target?: number, usual?: number, ceiling?: number }[]} figures
 */
export function printScorecard(figures) {
  const rows = {};
  const failures = [];
  for (const { name, measured, target, usual, ceiling = usual && usual * MARGIN } of figures) {
    const numbers = Object.entries({ measured, usual, ceiling, target }).filter(
      ([, value]) => value !== undefined,
    );
    rows[name] = Object.fromEntries(numbers.map(([key, value]) => [key, rounded(value)]));
    if (target !== undefined) rows[name].met = measured <= target;
    if (!Number.isFinite(measured) || measured > ceiling) {
      failures.push(`${name} is ${rounded(measured)}, and may be ${rounded(ceiling ?? target)}.`);
    }
  }
  console.table(rows, ['measured', 'usual', 'ceiling', 'target', 'met']);
  for (const failure of failures) console.error(failure);
  if (failures.length) process.exitCode = 1;
}
