import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  Directive,
  signal,
  type Type,
} from '@angular/core';
import { ArchSelector } from 'arch-lib';
import { check, type Workload } from './workload';

@Directive()
abstract class Page {
  readonly state = signal({ count: 0 });
  protected readonly rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Row ${id}` }));
  protected readonly countOf = (state: { count: number }): number => state.count;
}

@Component({
  selector: 'app-plain',
  template: `
    <b>{{ state().count }}</b>
    @for (row of rows; track row.id) {
      <p>{{ row.name }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Plain extends Page {}

@Component({
  selector: 'app-selected',
  imports: [ArchSelector],
  template: `
    <b *archSelector="state; select: countOf; let count">{{ count }}</b>
    @for (row of rows; track row.id) {
      <p>{{ row.name }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Selected extends Page {}

const onPage =
  (type: Type<Page>): Workload =>
  (environmentInjector) => {
    const app = environmentInjector.get(ApplicationRef);
    const { hostView, instance, location } = createComponent(type, { environmentInjector });
    const element = document.body.appendChild(location.nativeElement as HTMLElement);
    let count = 0;
    return (times) => {
      // Attached only meanwhile, so that no other workload's change detection visits it.
      app.attachView(hostView);
      for (let done = 0; done < times; done++) {
        instance.state.set({ count: ++count });
        app.tick();
      }
      app.detachView(hostView);
      check(element.querySelector('b')?.textContent, String(count));
    };
  };

export const selectors: Record<string, Workload> = {
  'by hand': onPage(Plain),
  'arch-lib': onPage(Selected),
};
