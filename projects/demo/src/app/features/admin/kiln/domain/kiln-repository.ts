import { Observable } from 'rxjs';
import { Kiln, KilnDraft } from './kiln';

/** Where kilns are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class KilnRepository {
  abstract get(id: number): Observable<Kiln>;
  abstract getList(): Observable<Kiln[]>;
  abstract create(draft: KilnDraft): Observable<Kiln>;
  abstract update(kiln: Kiln, changes: KilnDraft): Observable<Kiln>;
  abstract delete(id: number): Observable<void>;
}
