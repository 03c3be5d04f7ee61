import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  EnvironmentInjector,
  inject,
  Injectable,
  input,
  inputBinding,
  viewChildren,
} from '@angular/core';
import { command, query } from 'arch-lib';
import { ReadUseCase, topic, type Topics, WriteUseCase } from 'arch-lib/cache';
import { atSizes, range } from './at-sizes';
import { check, tickUntil } from './workload';

interface Item {
  readonly id: number;
  readonly name: string;
}

const ITEMS = topic<number>('items');

@Injectable({ providedIn: 'root' })
class GetItem extends ReadUseCase<number, Item> {
  // So that each run loads all of its records, at either size.
  protected override readonly keepFor = 0;

  protected reads(id: number): Topics {
    return ITEMS.one(id);
  }

  protected execute(id: number): Promise<Item> {
    return Promise.resolve({ id, name: `Item ${id}` });
  }
}

@Injectable({ providedIn: 'root' })
class SaveItem extends WriteUseCase<Item, Item> {
  protected changes({ id }: Item): Topics {
    return ITEMS.one(id);
  }

  protected execute(item: Item): Promise<Item> {
    return Promise.resolve(item);
  }
}

@Component({
  selector: 'app-row',
  template: '{{ item.value()?.name }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Row {
  readonly key = input.required<number>();
  protected readonly item = query(inject(GetItem), { input: this.key });
  readonly save = command(inject(SaveItem));
}

@Component({
  selector: 'app-rows',
  imports: [Row],
  template: `@for (id of ids(); track id) {
    <app-row [key]="id" />
  }`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Rows {
  readonly ids = input.required<number[]>();
  readonly rows = viewChildren(Row);
}

/** A page of rows that have a cached query and a command each is made, loads, saves each row and is destroyed. */
export const rows = atSizes(300, async (size, { injector }) => {
  const [app, ids] = [injector.get(ApplicationRef), range(size)];
  const page = createComponent(Rows, {
    environmentInjector: injector.get(EnvironmentInjector),
    elementInjector: injector,
    bindings: [inputBinding('ids', () => ids)],
  });
  const element = page.location.nativeElement as HTMLElement;
  app.attachView(page.hostView);
  await tickUntil(app, () => element.lastElementChild?.textContent === `Item ${size}`);
  check(element.textContent, ids.map((id) => `Item ${id}`).join(''));
  const saves = page.instance.rows().map((row) => row.save.run({ id: row.key(), name: '' }));
  check((await Promise.all(saves)).filter(({ ok }) => ok).length, size);
  page.destroy();
});

interface Person extends Item {
  readonly teams: { readonly id: number; readonly people: Person[] }[];
}

const PEOPLE = topic<number>('people');

/** Each person is in two teams of twenty, which list their people, so all are linked. */
@Injectable({ providedIn: 'root' })
class ListPeople extends ReadUseCase<number, Person[]> {
  protected override readonly keepFor = 0;
  edition = 0;

  protected reads(): Topics {
    return PEOPLE;
  }

  protected execute(size: number): Person[] {
    const teams = range(size / 10).map((id) => ({ id, people: [] as Person[] }));
    return range(size).map((id) => {
      const own = [id, id * 7 + 1].map((at) => teams[at % teams.length]);
      const person = { id, name: id === size ? `Edition ${this.edition}` : 'The same', teams: own };
      for (const team of own) team.people.push(person);
      return person;
    });
  }
}

/** A first load, a refresh that changes nothing, and one that changes one person. */
export const circularRefresh = atSizes(100, async (size, { injector }) => {
  const list = injector.get(ListPeople);
  const people = query(list, { input: () => size, injector });
  for (const edition of [1, 1, 2]) {
    list.edition = edition;
    await people.reload();
    check(people.value()?.[size - 1].name, `Edition ${edition}`);
  }
});
