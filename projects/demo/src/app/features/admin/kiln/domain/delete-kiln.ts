import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

@Injectable({ providedIn: 'root' })
export class DeleteKiln extends WriteUseCase<number, void> {
  private readonly repository = inject(KilnRepository);

  protected changes(id: number): Topics {
    return KILN_TOPIC.deleted(id);
  }

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}
