import { Provider } from '@angular/core';
import { HttpKilnRepository } from './data/http-kiln-repository';
import { KilnRepository } from './domain/kiln-repository';

export function provideKilnFeature(): Provider[] {
  return [
    // The one place where the repository is chosen.
    { provide: KilnRepository, useExisting: HttpKilnRepository },
  ];
}
