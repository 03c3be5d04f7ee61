import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import {
  ArchFilter,
  ArchLabelPipe,
  ArchPaginator,
  ArchSearch,
  ArchShortPipe,
  ArchSort,
} from 'arch-lib/list';
import { KILN_FUEL_LABELS } from '../kiln-labels';
import { KilnListViewModel } from './kiln-list-view-model';

@Component({
  selector: 'app-kiln-list-page',
  imports: [
    ArchAsync,
    ArchFilter,
    ArchLabelPipe,
    ArchPaginator,
    ArchSearch,
    ArchShortPipe,
    ArchSort,
    RouterLink,
  ],
  templateUrl: './kiln-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class KilnListPage {
  protected readonly vm = inject(KilnListViewModel);
  protected readonly enumLabels = { kilnFuel: KILN_FUEL_LABELS };
}
