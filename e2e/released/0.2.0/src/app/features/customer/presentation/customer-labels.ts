import { CustomerTier } from '../domain/customer';

export const CUSTOMER_TIER_LABELS: Record<CustomerTier, string> = {
  basic: 'Basic',
  gold: 'Gold',
};
