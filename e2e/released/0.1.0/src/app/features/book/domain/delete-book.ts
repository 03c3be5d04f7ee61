import { Injectable, inject } from '@angular/core';
import { UseCase } from 'arch-lib';
import { Observable } from 'rxjs';
import { BookRepository } from './book-repository';

@Injectable()
export class DeleteBook extends UseCase<number, void> {
  private readonly repository = inject(BookRepository);

  protected execute(id: number): Observable<void> {
    return this.repository.delete(id);
  }
}
