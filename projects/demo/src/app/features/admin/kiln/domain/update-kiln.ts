import { Injectable, inject } from '@angular/core';
import { EditInput, RunContext, saveEdit } from 'arch-lib';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Kiln, KilnDraft } from './kiln';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

export type KilnUpdate = EditInput<Kiln, KilnDraft> & { readonly id: number };

@Injectable({ providedIn: 'root' })
export class UpdateKiln extends WriteUseCase<KilnUpdate, Kiln> {
  private readonly repository = inject(KilnRepository);

  protected changes({ id }: KilnUpdate): Topics {
    return KILN_TOPIC.one(id);
  }

  protected execute({ id, ...edit }: KilnUpdate, context: RunContext): Observable<Kiln> {
    return saveEdit(edit, {
      read: () => this.repository.get(id),
      write: (kiln, changes) => this.repository.update(kiln, changes),
      context,
    });
  }
}
