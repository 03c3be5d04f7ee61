import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable, switchMap } from 'rxjs';
import { Kiln, KilnDraft } from './kiln';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

export interface KilnUpdate {
  readonly id: number;
  /** Is given the latest kiln, so that a save puts back no value that has changed meanwhile. */
  readonly edit: (kiln: Kiln) => KilnDraft;
}

@Injectable({ providedIn: 'root' })
export class UpdateKiln extends WriteUseCase<KilnUpdate, Kiln> {
  private readonly repository = inject(KilnRepository);

  protected changes({ id }: KilnUpdate): Topics {
    return KILN_TOPIC.one(id);
  }

  protected execute({ id, edit }: KilnUpdate): Observable<Kiln> {
    return this.repository
      .get(id)
      .pipe(switchMap((kiln) => this.repository.update(kiln, edit(kiln))));
  }
}
