import type { Address, Delivery, DeliveryMethod } from '../../shop/order';

export interface CheckoutState {
  readonly address: Address;
  /** Set by the first attempt to go on, so that an untouched form shows no errors. */
  readonly showsErrors: boolean;
  readonly method?: DeliveryMethod;
  /** The server's price for `method`. Absent while it is being asked for. */
  readonly delivery?: Delivery;
  readonly quoteProblem?: string;
  readonly status: 'editing' | 'placing' | 'placed';
  readonly orderProblem?: string;
}

export const emptyCheckout: CheckoutState = {
  address: { name: '', street: '', postcode: '', city: '' },
  showsErrors: false,
  status: 'editing',
};

export function missingFields(address: Address): (keyof Address)[] {
  return (Object.keys(address) as (keyof Address)[]).filter((field) => !address[field].trim());
}

/** An order that is on its way is not unsaved: it arrives even if the user leaves. */
export function hasUnsavedInput({ address, method, status }: CheckoutState): boolean {
  return status === 'editing' && (!!method || Object.values(address).some(Boolean));
}
