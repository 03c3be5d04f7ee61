import { Injectable, inject } from '@angular/core';
import { ReadUseCase, Topics } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { Kiln } from './kiln';
import { KilnRepository } from './kiln-repository';
import { KILN_TOPIC } from './kiln-topic';

@Injectable({ providedIn: 'root' })
export class GetKiln extends ReadUseCase<number, Kiln> {
  protected override readonly transferKey = 'projects/demo/admin/kiln.get';
  private readonly repository = inject(KilnRepository);

  protected reads(id: number): Topics {
    return KILN_TOPIC.one(id);
  }

  protected execute(id: number): Observable<Kiln> {
    return this.repository.get(id);
  }
}
