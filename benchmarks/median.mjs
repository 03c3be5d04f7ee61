export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The bounds of the middle half. */
export function quartiles(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return [1, 3].map((quarters) => sorted[Math.floor((sorted.length * quarters) / 4)]);
}
