export function checkPageSize(caller: string, pageSize: number | undefined): void {
  if (Number.isInteger(pageSize) && Number(pageSize) > 0) return;
  throw new Error(
    `arch-lib: the pageSize of ${caller}() must be a whole number above 0, but it is ${pageSize}.`,
  );
}
