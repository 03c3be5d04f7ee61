/** The pages that a paginator links to: the first, the last, and those around the present one. */
export function pageNumbers(page: number, last: number): number[] {
  const middle = Math.max(Math.min(page, last - 3), 4);
  const around = [middle - 1, middle, middle + 1];
  // A gap never stands for a single page.
  if (middle === 4) around.unshift(2);
  if (middle >= last - 3) around.push(middle + 2);
  return [...new Set([1, ...around.filter((each) => each < last), last])];
}
