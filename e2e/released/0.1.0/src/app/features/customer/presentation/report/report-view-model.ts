import { Injectable } from '@angular/core';
import { ViewModel } from 'arch-lib';

@Injectable()
export class ReportViewModel extends ViewModel {
  readonly title = 'Report';
}
