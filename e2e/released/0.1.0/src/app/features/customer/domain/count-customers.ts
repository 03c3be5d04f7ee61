import { Injectable } from '@angular/core';
import { BackgroundUseCase } from 'arch-lib';
import { CountCustomersOutput, countCustomers } from './count-customers.work';
import { Customer } from './customer';

@Injectable()
export class CountCustomers extends BackgroundUseCase<Customer[], CountCustomersOutput> {
  protected readonly execute = countCustomers;

  protected async createWorker(): Promise<Worker> {
    const { launchWorker } = await import('./count-customers.launcher');
    return launchWorker();
  }
}
