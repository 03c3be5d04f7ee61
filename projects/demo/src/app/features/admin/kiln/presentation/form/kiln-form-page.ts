import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import {
  ArchConflict,
  ArchField,
  ArchIncludingPipe,
  ArchProblems,
  ArchSubmit,
} from 'arch-lib/forms';
import { ArchLabelPipe } from 'arch-lib/list';
import { ArchLoadState } from 'arch-lib/ui';
import { KILN_FUELS, Kiln } from '../../domain/kiln';
import { KILN_FUEL_LABELS } from '../kiln-labels';
import { KilnFormViewModel } from './kiln-form-view-model';

@Component({
  selector: 'app-kiln-form-page',
  imports: [
    ArchConflict,
    ArchField,
    ArchIncludingPipe,
    ArchLabelPipe,
    ArchLoadState,
    ArchProblems,
    ArchSubmit,
    ReactiveFormsModule,
    RouterLink,
  ],
  templateUrl: './kiln-form-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class KilnFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(KilnFormViewModel);
  protected readonly enumValues = { kilnFuel: KILN_FUELS };
  protected readonly enumLabels = { kilnFuel: KILN_FUEL_LABELS };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const id = (saved as Partial<Kiln> | undefined)?.id;
      const path = !this.vm.editing && id !== undefined ? ['..', id] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
