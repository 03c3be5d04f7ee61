import { DecimalPipe, PercentPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ArchAsync, ArchBuilder } from 'arch-lib';
import { Icon } from '../../ui/icon';
import { ForecastView } from './forecast-view';
import { ReportViewModel } from './report-view-model';

@Component({
  selector: 'app-report-page',
  imports: [ArchAsync, ArchBuilder, DecimalPipe, ForecastView, Icon, PercentPipe],
  templateUrl: './report-page.html',
  styles: `
    .run {
      display: flex;
      align-items: center;
      gap: 1rem;
      margin-block: 1rem 1.5rem;

      button {
        flex: none;
        width: 9.5rem;
      }
    }

    progress {
      flex: 1;
      min-width: 0;
      height: 0.5rem;
      overflow: hidden;
      border: 0;
      border-radius: 1rem;
      background: var(--line);
      appearance: none;

      &::-webkit-progress-bar {
        background: none;
      }

      &::-webkit-progress-value {
        background: var(--accent);
      }

      &::-moz-progress-bar {
        background: var(--accent);
      }
    }

    .percent {
      width: 2.75rem;
      font-variant-numeric: tabular-nums;
      text-align: end;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportPage {
  protected readonly vm = inject(ReportViewModel);
  protected readonly depths = [
    { title: 'Quick', trials: 2_000 },
    { title: 'Standard', trials: 50_000 },
    { title: 'Thorough', trials: 1_000_000 },
  ];
}
