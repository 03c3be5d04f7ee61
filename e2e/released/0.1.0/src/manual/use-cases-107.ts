import { HttpErrorResponse } from '@angular/common/http';
import { Failure, provideArch, withFailureResolver } from 'arch-lib';

declare module 'arch-lib' {
  interface FailureKinds {
    paymentRequired: true;
  }
}

export const arch = provideArch(
  withFailureResolver((cause) =>
    cause instanceof HttpErrorResponse && cause.status === 402
      ? new Failure('paymentRequired', 'Your plan has ended.', { cause })
      : undefined,
  ),
);
