import { HttpClient } from '@angular/common/http';
import { Component, inject, Injectable } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import {
  AppStatus,
  ArchAsync,
  ArchListener,
  command,
  defineScope,
  EventBus,
  liveData,
  provideScope,
  provideViewModel,
  query,
  uiEvents,
  ViewModel,
  withDebounce,
  withGlobalLoading,
  withPolling,
  withTimeout,
} from 'arch-lib';
import { provideDataCache, ReadUseCase, topic, withCache, WriteUseCase } from 'arch-lib/cache';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { fromEvent } from 'rxjs';

const leaks = { planted: false, made: 0, disposed: [] as WeakRef<object>[] };
Object.assign(window, { leaks });

class Ping {}

@Injectable({ providedIn: 'root' })
export class Session {
  readonly user = liveData(0);
}

const NOTES = topic<number>('notes');

@Injectable()
export class GetNote extends ReadUseCase<number, { id: number }> {
  protected reads(id: number) {
    return NOTES.one(id);
  }

  protected execute(id: number) {
    return Promise.resolve({ id });
  }
}

@Injectable()
export class SaveNote extends WriteUseCase<number, void> {
  protected changes(id: number) {
    return NOTES.one(id);
  }

  protected execute() {
    return new Promise<void>((resolve) => setTimeout(resolve, 5));
  }
}

/** Has one of everything that could hold on to a ViewModel. */
@Injectable()
export class Busy extends ViewModel {
  private readonly http = inject(HttpClient);
  readonly events = uiEvents<number>();
  readonly poll = query(() => Promise.resolve(1), { use: [withPolling(5)] });
  readonly read = query(() => this.http.get('/api/never'), {
    use: [withTimeout(60_000), withGlobalLoading()],
  });
  readonly write = command(() => this.events.emit(0), { use: [withDebounce(10)] });
  readonly note = query(inject(GetNote), { input: () => 1 });
  readonly sharedRead = query(() => this.http.get('/api/never'), {
    use: [withCache('never', { reads: NOTES })],
  });
  readonly saveNote = command(inject(SaveNote));

  override onInit() {
    leaks.made++;
    void this.saveNote.run(1);
    inject(Session).user.observe((user) => this.events.emit(user));
    inject(EventBus).listen(Ping, () => this.write.run());
    inject(AppStatus).listen(() => this.poll.reload());
    inject(EventBus).emit(new Ping());
    inject(Session).user.update((user) => user + 1);
    if (!leaks.planted) return;
    fromEvent(window, 'resize').subscribe(() => this.events.emit(0));
    setInterval(() => this.events.emit(0), 60_000);
  }

  override onDispose() {
    leaks.disposed.push(new WeakRef(this));
  }
}

@Injectable()
export class SharedBusy extends Busy {}

@Component({
  selector: 'app-busy',
  imports: [ArchAsync, ArchListener, RouterOutlet],
  template: `
    <button *archAsync="vm.poll" (click)="vm.write.run()">{{ id() }}</button>
    <ng-container [archListener]="shared?.events ?? vm.events" />
    <router-outlet />
  `,
})
export class BusyPage {
  readonly id = routeParam('id');
  readonly vm = inject(Busy);
  readonly shared = inject(SharedBusy, { optional: true });
}

const own = [provideViewModel(Busy), GetNote, SaveNote];
const shared = provideScope(
  defineScope({
    name: 'shared',
    providers: [
      provideViewModel(SharedBusy),
      provideDataCache({ syncTabs: 'leaks' }),
      GetNote,
      SaveNote,
    ],
  }),
);

export const leakRoutes = [
  scopedRoute({ path: 'scoped/:id', component: BusyPage, providers: [own], recreateOn: ['id'] }),
  scopedRoute({ path: 'kept/:id', component: BusyPage, providers: [own], keepAlive: true }),
  scopedRoute({
    path: 'shared/:id',
    component: BusyPage,
    providers: [own, shared],
    children: [scopedRoute({ path: 'child', component: BusyPage, providers: [own, shared] })],
  }),
];
