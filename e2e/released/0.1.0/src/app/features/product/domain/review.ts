export interface Review {
  readonly id: string;
  readonly text: string;
  readonly stars: number;
}

export type ReviewDraft = Omit<Review, 'id'>;
