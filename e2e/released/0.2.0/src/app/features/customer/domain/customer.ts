export const CUSTOMER_TIERS = ['basic', 'gold'] as const;
export type CustomerTier = (typeof CUSTOMER_TIERS)[number];

export interface Customer {
  readonly id: string;
  readonly name: string;
  readonly tier?: CustomerTier;
  readonly visits?: number;
  readonly notes?: string;
}

export type CustomerDraft = Omit<Customer, 'id'>;
