export interface Customer {
  readonly id: string;
  readonly name: string;
  /** As YYYY-MM-DD, which is the same day in every time zone. */
  readonly born?: string;
  readonly visits?: number;
}

export type CustomerDraft = Omit<Customer, 'id'>;
