import { Injectable, inject } from '@angular/core';
import { Topics, WriteUseCase } from 'arch-lib/cache';
import { Observable } from 'rxjs';
import { ProductRepository } from './product-repository';
import { PRODUCT_TOPIC } from './product-topic';

@Injectable({ providedIn: 'root' })
export class DeleteProduct extends WriteUseCase<string, void> {
  private readonly repository = inject(ProductRepository);

  protected changes(id: string): Topics {
    return PRODUCT_TOPIC.deleted(id);
  }

  protected execute(id: string): Observable<void> {
    return this.repository.delete(id);
  }
}
