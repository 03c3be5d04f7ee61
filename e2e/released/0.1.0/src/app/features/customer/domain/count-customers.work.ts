export interface CountCustomersOutput {
  total: number;
}

/** Runs in a Web Worker, so it must import nothing of Angular. */
export function countCustomers(): CountCustomersOutput {
  return { total: 0 };
}
