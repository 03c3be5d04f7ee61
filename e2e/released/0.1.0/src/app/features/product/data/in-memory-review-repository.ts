import { Injectable } from '@angular/core';
import { Failure, Page, PageRequest } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Review, ReviewDraft } from '../domain/review';
import { ReviewRepository } from '../domain/review-repository';

const PAGE_SIZE = 20;

/** Keeps reviews for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryReviewRepository implements ReviewRepository {
  records: readonly Review[] = [];

  private nextId = 1;

  get(id: string): Observable<Review> {
    return defer(() => of(this.find(id)));
  }

  getList(request: PageRequest): Observable<Page<Review>> {
    return defer(() => {
      const end = request.page * PAGE_SIZE;
      return of({
        items: this.records.slice(end - PAGE_SIZE, end),
        hasMore: end < this.records.length,
      });
    });
  }

  create(draft: ReviewDraft): Observable<Review> {
    return defer(() => {
      const created: Review = { ...draft, id: String(this.nextId++) };
      this.records = [...this.records, created];
      return of(created);
    });
  }

  update(review: Review, changes: ReviewDraft): Observable<Review> {
    return defer(() => {
      const current = this.find(review.id);
      const saved: Review = { ...current, ...changes };
      this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
      return of(saved);
    });
  }

  delete(id: string): Observable<void> {
    return defer(() => {
      const current = this.find(id);
      this.records = this.records.filter((candidate) => candidate !== current);
      return of(undefined);
    });
  }

  private find(id: string): Review {
    const review = this.records.find((candidate) => candidate.id === id);
    if (!review) {
      throw new Failure('notFound', 'This review does not exist.');
    }
    return review;
  }
}
