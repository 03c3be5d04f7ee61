import { inject, Injectable } from '@angular/core';
import { AppStatus, command, ViewModel, withGlobalFailure, withGlobalLoading } from 'arch-lib';
import { SaveProduct } from './products';

@Injectable()
export class EditViewModel extends ViewModel {
  private readonly status = inject(AppStatus);
  readonly save = command(inject(SaveProduct), {
    use: [withGlobalLoading(), withGlobalFailure()],
    onSuccess: ({ name }) => this.status.success(`Saved ${name}.`),
  });
}
