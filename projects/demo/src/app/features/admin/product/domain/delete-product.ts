import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class DeleteProduct extends WriteUseCase<number, void> {
  private readonly repository = inject(ProductRepository);

  protected changes(id: number): Topics {
    return PRODUCT_TOPIC.deleted(id);
  }

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}
