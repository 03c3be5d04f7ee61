import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { ProductRepository } from './product-repository';

@Injectable()
export class DeleteProduct extends UseCase<string, void> {
  private readonly repository = inject(ProductRepository);

  protected execute(id: string): Observable<void> {
    return this.repository.delete(id);
  }
}
