import { inject, Injectable, type Provider } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { query, ViewModel, withTransfer } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { CUSTOMER_API_URL as PRODUCT_API_URL } from '../app/features/customer/data/customer-api-url';
import { GetProduct } from './products';

export const provider: Provider = { provide: PRODUCT_API_URL, useValue: 'https://api.example.com/products' };

@Injectable()
export class FragmentsViewModel extends ViewModel {
  readonly form = new FormGroup({});
  readonly product = query(inject(GetProduct), { input: routeParam('id'), use: [withTransfer('product')] });

  override canLeave() {
    return this.form.pristine || confirm('Discard your changes?');
  }
}
