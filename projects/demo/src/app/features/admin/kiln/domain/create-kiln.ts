import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Kiln, KilnDraft } from './kiln';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

@Injectable({ providedIn: 'root' })
export class CreateKiln extends WriteUseCase<KilnDraft, Kiln> {
  private readonly repository = inject(KilnRepository);

  protected changes(): Topics {
    return KILN_TOPIC;
  }

  protected execute(draft: KilnDraft): Observable<Kiln> {
    return this.repository.create(draft);
  }
}
