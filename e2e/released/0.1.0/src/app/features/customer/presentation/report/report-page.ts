import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReportViewModel } from './report-view-model';

@Component({
  selector: 'app-report-page',
  templateUrl: './report-page.html',
  styleUrl: './report-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPage {
  protected readonly vm = inject(ReportViewModel);
}
