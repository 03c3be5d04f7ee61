import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchProblems, ArchSubmit } from 'arch-lib/forms';
import { CUSTOMER_TIERS } from '../../domain/customer';
import { CUSTOMER_TIER_LABELS } from '../customer-labels';
import { CustomerFormViewModel } from './customer-form-view-model';

@Component({
  selector: 'app-customer-form-page',
  imports: [ArchAsync, ArchField, ArchProblems, ArchSubmit, ReactiveFormsModule, RouterLink],
  templateUrl: './customer-form-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class CustomerFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(CustomerFormViewModel);
  protected readonly enumValues = { customerTier: CUSTOMER_TIERS };
  protected readonly enumLabels = { customerTier: CUSTOMER_TIER_LABELS };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = !this.vm.editing && saved?.id !== undefined ? ['..', saved.id] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
