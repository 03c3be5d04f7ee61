import { Injectable, inject } from '@angular/core';
import { apiClient, apiMapping } from 'arch-lib/http';
import { Observable, map } from 'rxjs';
import { Kiln, KilnDraft } from '../domain/kiln';
import { KilnRepository } from '../domain/kiln-repository';
import { KILN_API_URL } from './kiln-api-url';

const kilnMapping = apiMapping<Kiln>({ id: 'id' });

@Injectable({ providedIn: 'root' })
export class HttpKilnRepository implements KilnRepository {
  private readonly http = apiClient();
  private readonly baseUrl = inject(KILN_API_URL);

  get(id: number): Observable<Kiln> {
    return this.http.get(this.urlOf(id)).pipe(kilnMapping.one());
  }

  getList(): Observable<Kiln[]> {
    return this.http.get(this.baseUrl).pipe(kilnMapping.list());
  }

  create(draft: KilnDraft): Observable<Kiln> {
    return this.http.post(this.baseUrl, draft).pipe(kilnMapping.saved(draft));
  }

  update(kiln: Kiln, changes: KilnDraft): Observable<Kiln> {
    const body = { ...kiln, ...changes };
    return this.http.put(this.urlOf(kiln.id), body).pipe(kilnMapping.saved(body));
  }

  delete(id: number): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: number): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}
