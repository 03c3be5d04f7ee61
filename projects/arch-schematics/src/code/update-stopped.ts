import { SchematicsException } from '@angular-devkit/schematics';

/** An update that wrote nothing, for a reason that a script may want to tell from a refusal. */
export class UpdateStopped extends SchematicsException {
  constructor(
    readonly code: 'behind' | 'conflict',
    message: string,
    readonly problems: readonly { readonly path: string; readonly message: string }[],
  ) {
    super(message);
  }
}
