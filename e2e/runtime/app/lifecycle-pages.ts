import { Dialog } from '@angular/cdk/dialog';
import { HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  inject,
  Injectable,
  Injector,
  signal,
} from '@angular/core';
import {
  ArchListener,
  pauseWhileOpen,
  provideViewModel,
  query,
  uiEvents,
  withPolling,
} from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { Noting } from './journal';

@Injectable()
export class KeptModel extends Noting {
  private readonly http = inject(HttpClient);
  readonly poll = query(() => this.http.get('/api/poll'), { use: [withPolling(60_000)] });
}

@Component({
  selector: 'app-kept',
  template: `
    <h1>Kept</h1>
    <input aria-label="Note" />
    <p>poll {{ vm.poll.value() }}</p>
    <div id="pane" style="height: 100px; overflow: auto"><p style="height: 900px"></p></div>
    <p style="height: 4000px"></p>
  `,
})
export class KeptPage {
  readonly vm = inject(KeptModel);
}

@Component({ selector: 'app-question', template: '<button>Answer</button>' })
export class Question {}

@Component({
  selector: 'app-dialogs',
  template: `
    <h1>Dialogs</h1>
    <button (click)="openNative(native)">Native</button>
    <button (click)="openCdk()">CDK</button>
    <dialog #native><button (click)="native.close()">Close</button></dialog>
  `,
})
export class DialogsPage {
  readonly vm = inject(Noting);
  private readonly owner = { injector: inject(Injector) };
  private readonly dialogs = inject(Dialog);

  openNative(dialog: HTMLDialogElement) {
    dialog.showModal();
    pauseWhileOpen(dialog, this.owner);
  }

  openCdk() {
    pauseWhileOpen(this.dialogs.open(Question), this.owner);
  }
}

/** Keeps its state in a plain field, as pages written for zone.js do. */
@Component({
  selector: 'app-eager',
  template: '<h1>{{ title }}</h1>',
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class EagerPage {
  title = 'Before';

  constructor() {
    const shell = inject(ChangeDetectorRef, { skipSelf: true });
    setTimeout(() => {
      this.title = 'After';
      if (!('Zone' in window)) shell.markForCheck();
    }, 50);
  }
}

@Injectable()
export class HotModel extends Noting {
  readonly count = signal(0);
  readonly events = uiEvents<string>();
}

@Component({ selector: 'app-hot', imports: [ArchListener], templateUrl: './hot-page.html' })
export class HotPage {
  readonly vm = inject(HotModel);
}

export const lifecycleRoutes = [
  scopedRoute({
    path: 'kept',
    keepAlive: true,
    component: KeptPage,
    providers: [provideViewModel(KeptModel)],
  }),
  scopedRoute({ path: 'dialogs', component: DialogsPage, providers: [provideViewModel(Noting)] }),
  scopedRoute({ path: 'eager', component: EagerPage }),
  scopedRoute({ path: 'hot', component: HotPage, providers: [provideViewModel(HotModel)] }),
];
