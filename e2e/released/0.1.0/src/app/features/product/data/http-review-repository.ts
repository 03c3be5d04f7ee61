import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Page, PageRequest } from 'arch-lib';
import { Observable, map } from 'rxjs';
import { Review, ReviewDraft } from '../domain/review';
import { ReviewRepository } from '../domain/review-repository';
import { REVIEW_API_URL } from './review-api-url';

const PAGE_SIZE = 20;

@Injectable({ providedIn: 'root' })
export class HttpReviewRepository implements ReviewRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(REVIEW_API_URL);

  get(id: string): Observable<Review> {
    return this.http.get<Review>(this.urlOf(id));
  }

  getList(request: PageRequest): Observable<Page<Review>> {
    return this.http
      .get<Review[]>(this.baseUrl, { params: { _page: request.page, _limit: PAGE_SIZE } })
      .pipe(map((items) => ({ items, hasMore: items.length === PAGE_SIZE })));
  }

  create(draft: ReviewDraft): Observable<Review> {
    return this.http.post<Review>(this.baseUrl, draft);
  }

  update(review: Review, changes: ReviewDraft): Observable<Review> {
    const body = { ...review, ...changes };
    return this.http.put<Review>(this.urlOf(review.id), body);
  }

  delete(id: string): Observable<void> {
    return this.http.delete(this.urlOf(id), { responseType: 'text' }).pipe(map(() => undefined));
  }

  private urlOf(id: string): string {
    return `${this.baseUrl}/${encodeURIComponent(id)}`;
  }
}
