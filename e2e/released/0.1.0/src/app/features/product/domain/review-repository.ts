import { Page, PageRequest } from 'arch-lib';
import { Observable } from 'rxjs';
import { Review, ReviewDraft } from './review';

/** Where reviews are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class ReviewRepository {
  abstract get(id: string): Observable<Review>;
  abstract getList(request: PageRequest): Observable<Page<Review>>;
  abstract create(draft: ReviewDraft): Observable<Review>;
  abstract update(review: Review, changes: ReviewDraft): Observable<Review>;
  abstract delete(id: string): Observable<void>;
}
