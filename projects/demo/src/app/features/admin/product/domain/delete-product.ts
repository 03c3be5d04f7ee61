import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { ProductRepository } from './product-repository';

@Injectable()
export class DeleteProduct extends UseCase<number, void> {
  private readonly repository = inject(ProductRepository);

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}
