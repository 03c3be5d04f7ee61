import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  Injector,
} from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { query } from 'arch-lib';
import { ArchPaginator, listState, localPages } from 'arch-lib/list';
import { BehaviorSubject } from 'rxjs';
import { check, type Workload } from './workload';

const WORDS = ['Crème', 'login', 'invoice', 'Größe', 'export', 'printer', 'naïve'];
const TICKETS = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  title: `${WORDS[id % 7]} fails for customer ${(id * 7919) % 10_000}`,
  owner: `Person ${id % 97}`,
  notes: `Seen again on the ${WORDS[id % 5]} page after the last release, in group g${id % 10}x.`,
}));

@Component({
  selector: 'app-tickets',
  imports: [ArchPaginator],
  template: `
    @for (ticket of tickets.items(); track ticket.id) {
      <p>{{ ticket.title }} {{ ticket.owner }}</p>
    }
    <arch-paginator [pages]="tickets" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Tickets {
  readonly all = query(() => TICKETS);
  protected readonly tickets = localPages(this.all, listState({ sort: ['title'] }), {
    pageSize: 50,
  });
}

/** From a new `?q=` to its 50 rows in the DOM. The first search of a value must also fold its texts. */
const searches =
  (isFirst: boolean): Workload =>
  (environmentInjector) => {
    const app = environmentInjector.get(ApplicationRef);
    const queryParams = new BehaviorSubject({});
    const route = { params: new BehaviorSubject({}), queryParams };
    const elementInjector = Injector.create({
      providers: [{ provide: ActivatedRoute, useValue: route }],
    });
    const page = createComponent(Tickets, { environmentInjector, elementInjector });
    const element = page.location.nativeElement as HTMLElement;
    let group = 0;
    return (times) => {
      // Attached only meanwhile, so that no other workload's change detection visits it.
      app.attachView(page.hostView);
      for (let done = 0; done < times; done++) {
        group = (group + 1) % 10;
        if (isFirst) page.instance.all.set([...TICKETS]);
        queryParams.next({ q: `FAILS g${group}x`, ...(!isFirst && { sort: 'title' }) });
        app.tick();
      }
      app.detachView(page.hostView);
      check(element.querySelector('.arch-range')?.textContent, '1–50 of 1,000');
    };
  };

export const listSearches: Record<string, Workload> = {
  'the first search': searches(true),
  'a later search, sorted': searches(false),
};
