import { Review, ReviewDraft } from '../domain/review';

export const firstReview: Review = {
  id: '101',
  text: 'First text',
  stars: 10,
};

export const secondReview: Review = {
  id: '102',
  text: 'Second text',
  stars: 20,
};

export const reviewDraft: ReviewDraft = {
  text: 'New text',
  stars: 30,
};
