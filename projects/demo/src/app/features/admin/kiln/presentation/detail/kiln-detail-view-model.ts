import { Injectable, inject } from '@angular/core';
import { AppStatus, ViewModel, query, uiEvents } from 'arch-lib';
import { deleteCommand } from 'arch-lib/list';
import { confirmation } from 'arch-lib/ui';
import { DeleteKiln } from '../../domain/delete-kiln';
import { GetKiln } from '../../domain/get-kiln';
import { kilnPath } from '../../kiln-path';

@Injectable()
export class KilnDetailViewModel extends ViewModel {
  private readonly appStatus = inject(AppStatus);
  private readonly ask = confirmation();
  private readonly id = kilnPath.signals().params.kilnId;

  readonly kiln = query(inject(GetKiln), { input: this.id });
  readonly events = uiEvents<'deleted'>();
  readonly remove = deleteCommand('admin/kiln', inject(DeleteKiln), {
    label: 'kiln',
    onSuccess: () => {
      this.events.emit('deleted');
    },
  });

  async deleteKiln(): Promise<void> {
    const agreed = await this.ask({
      title: 'Delete this kiln?',
      message: this.remove.warning(this.id(), 'This cannot be undone.'),
      accept: 'Delete',
      danger: true,
    });
    // Unlike a callback, this goes on after the page has gone.
    if (agreed && (await this.remove.run(this.id())).ok) {
      this.appStatus.success('Kiln deleted.');
    }
  }
}
