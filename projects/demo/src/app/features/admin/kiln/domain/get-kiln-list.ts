import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Kiln } from './kiln';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

@Injectable({ providedIn: 'root' })
export class GetKilnList extends ReadUseCase<void, Kiln[]> {
  protected override readonly transferKey = 'projects/demo/admin/kiln.getList';
  private readonly repository = inject(KilnRepository);

  protected reads(): Topics {
    return KILN_TOPIC;
  }

  protected execute(): Observable<Kiln[]> {
    return this.repository.getList();
  }
}
