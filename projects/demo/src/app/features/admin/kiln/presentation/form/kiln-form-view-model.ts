import { Injectable, inject } from '@angular/core';
import { ViewModel, command, query } from 'arch-lib';
import { submission } from 'arch-lib/forms';
import { routeParam } from 'arch-lib/router';
import { CreateKiln } from '../../domain/create-kiln';
import { GetKiln } from '../../domain/get-kiln';
import { UpdateKiln } from '../../domain/update-kiln';
import { kilnPath } from '../../kiln-path';
import { createKilnForm, toKilnDraft, toKilnFormValue } from './kiln-form';

@Injectable()
export class KilnFormViewModel extends ViewModel {
  private readonly id = kilnPath.signals().params.kilnId;
  private readonly create = command(inject(CreateKiln));
  private readonly update = command(inject(UpdateKiln));

  readonly editing = routeParam('kilnId', { optional: true })() !== undefined;
  readonly kiln = query(inject(GetKiln), { input: () => (this.editing ? this.id() : undefined) });
  readonly form = createKilnForm();
  readonly save = submission(this.form, {
    record: this.kiln.value,
    follow: toKilnFormValue,
    send: (value, _changed, save) =>
      this.editing
        ? this.update.run({ id: this.id(), ...save.edit(toKilnDraft) })
        : this.create.run(toKilnDraft(value)),
    name: (value) => value.name,
    success: 'Kiln saved.',
  });
}
