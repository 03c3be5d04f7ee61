import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRelated, ArchShortPipe } from 'arch-lib/list';
import { ArchLoadState } from 'arch-lib/ui';
import { KILN_FUEL_LABELS } from '../kiln-labels';
import { KilnDetailViewModel } from './kiln-detail-view-model';

@Component({
  selector: 'app-kiln-detail-page',
  imports: [ArchAsync, ArchLabelPipe, ArchLoadState, ArchRelated, ArchShortPipe, RouterLink],
  templateUrl: './kiln-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class KilnDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(KilnDetailViewModel);
  protected readonly enumLabels = { kilnFuel: KILN_FUEL_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
