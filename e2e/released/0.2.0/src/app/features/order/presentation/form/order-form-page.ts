import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchProblems, ArchSubmit } from 'arch-lib/forms';
import { RecordPicker } from '../../../../material/record-picker';
import { ValueRows } from '../../../../material/value-rows';
import { ORDER_STATES } from '../../domain/order';
import { ORDER_STATE_LABELS } from '../order-labels';
import { OrderFormViewModel } from './order-form-view-model';

@Component({
  selector: 'app-order-form-page',
  imports: [
    ArchAsync,
    ArchProblems,
    ArchSubmit,
    MatButtonModule,
    MatCheckboxModule,
    MatFormFieldModule,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    RecordPicker,
    RouterLink,
    ValueRows,
  ],
  templateUrl: './order-form-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class OrderFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(OrderFormViewModel);
  protected readonly enumValues = { orderState: ORDER_STATES };
  protected readonly enumLabels = { orderState: ORDER_STATE_LABELS };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = !this.vm.editing && saved?.number !== undefined ? ['..', saved.number] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
