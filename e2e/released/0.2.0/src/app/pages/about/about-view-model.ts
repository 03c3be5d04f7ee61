import { Injectable } from '@angular/core';
import { ViewModel } from 'arch-lib';

@Injectable()
export class AboutViewModel extends ViewModel {
  readonly title = 'About';
}
