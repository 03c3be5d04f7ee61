import { Injectable } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Kiln, KilnDraft } from '../domain/kiln';
import { KilnRepository } from '../domain/kiln-repository';

/** Keeps kilns for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryKilnRepository implements KilnRepository {
  records: readonly Kiln[] = [];

  private nextId = 1;

  get(id: number): Observable<Kiln> {
    return defer(() => of(this.find(id)));
  }

  getList(): Observable<Kiln[]> {
    return defer(() => of([...this.records]));
  }

  create(draft: KilnDraft): Observable<Kiln> {
    return defer(() => {
      const created: Kiln = { ...draft, id: this.nextId++ };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(kiln: Kiln, changes: KilnDraft): Observable<Kiln> {
    return defer(() => {
      const current = this.find(kiln.id);
      const saved: Kiln = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(saved);
    });
  }

  delete(id: number): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: number): Kiln {
    const kiln = this.records.find((candidate) => candidate.id === id);
    if (!kiln) {
      throw new Failure('notFound', 'This kiln does not exist.');
    }
    return kiln;
  }
}
