import { Provider } from '@angular/core';
import { InMemoryReviewRepository } from './data/in-memory-review-repository';
import { ReviewRepository } from './domain/review-repository';

export const reviewRepositoryProvider: Provider = {
  provide: ReviewRepository,
  useExisting: InMemoryReviewRepository,
};
