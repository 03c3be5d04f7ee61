import { Injectable } from '@angular/core';
import { ViewModel } from 'arch-lib';
import { reducer } from 'arch-lib/reducer';
import { rename } from './rename';

@Injectable()
export class RenameViewModel extends ViewModel {
  readonly form = reducer(rename);
}
