import { code, commas, type Fragment, key, member, paragraphs } from '../../../../code';
import { type Method, methods } from '../../../../spec/feature-spec';
import { emptyValue } from '../../model/empty-value';
import type { Feature } from '../../model/feature';
import type { Mode } from '../../model/fields';
import { resultType, signature } from '../domain/repository';

export function inMemoryRepository(feature: Feature): string {
  const { names, has, id, paged, api } = feature;
  const { Stem, Entity, one } = names;
  const find = code`
    private find(id: ${id.itemType}): ${Entity} {
      const ${one} = this.records.find((candidate) => ${member('candidate', id.name)} === id);
      if (!${one}) {
        throw new Failure('notFound', 'This ${names.label} does not exist.');
      }
      return ${one};
    }
  `;
  const implemented = methods
    .filter((method) => has[method])
    .map((method) => `${signature(feature, method)} {\n${body(feature, method)}\n}`);

  return code`
    ${paged && `const PAGE_SIZE = ${api.paging.size};`}

    /** Keeps ${names.labels} for as long as the app is open. The specs use it as their fake. */
    @Injectable({ providedIn: 'root' })
    export class InMemory${Stem}Repository implements ${Stem}Repository {
      records: readonly ${Entity}[] = [];

      ${(has.watch || has.watchList) && 'private readonly changed = new BehaviorSubject<void>(undefined);'}
      ${has.create && id.onCreate !== 'required' && 'private nextId = 1;'}

      ${paragraphs(implemented, (has.get || has.watch || has.update || has.delete) && find)}
    }
  `;
}

function body(feature: Feature, method: Method): string {
  const { names, has, id, paged } = feature;
  const { one, Entity } = names;
  const notify = (has.watch || has.watchList) && 'this.changed.next();';
  const reply = (value: string): string =>
    `return of(${resultType(feature, method) === 'void' ? 'undefined' : value});`;

  switch (method) {
    case 'get':
      return 'return defer(() => of(this.find(id)));';
    case 'getList':
      return paged ? page(feature) : 'return defer(() => of([...this.records]));';
    case 'watch':
      return 'return this.changed.pipe(map(() => this.find(id)));';
    case 'watchList':
      return 'return this.changed.pipe(map(() => [...this.records]));';
    case 'create':
      return code`
        return defer(() => {
          const created: ${Entity} = { ${commas('...draft', newId(feature), gaps(feature, 'onCreate'))} };
          ${id.onCreate !== 'omitted' && refuseDuplicate(feature)}
          this.records = [...this.records, created];
          ${notify}
          ${reply('created')}
        });
      `;
    case 'update':
      return code`
        return defer(() => {
          const current = this.find(${member(one, id.name)});
          const saved: ${Entity} = { ${commas('...current', '...changes', gaps(feature, 'onUpdate'))} };
          this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
          ${notify}
          ${reply('saved')}
        });
      `;
    case 'delete':
      return code`
        return defer(() => {
          const current = this.find(id);
          this.records = this.records.filter((candidate) => candidate !== current);
          ${notify}
          return of(undefined);
        });
      `;
  }
}

function page({ api }: Feature): string {
  const byCursor = api.paging.style === 'cursor';
  const more = byCursor
    ? 'nextCursor: end < this.records.length ? String(end) : undefined'
    : 'hasMore: end < this.records.length';
  return code`
    return defer(() => {
      const end = ${byCursor ? 'Number(request.cursor ?? 0) + PAGE_SIZE' : 'request.page * PAGE_SIZE'};
      return of({ items: this.records.slice(end - PAGE_SIZE, end), ${more} });
    });
  `;
}

function newId({ id }: Feature): Fragment {
  const next = id.itemType === 'number' ? 'this.nextId++' : 'String(this.nextId++)';
  if (id.onCreate === 'required') return false;
  return `${key(id.name)}: ${id.onCreate === 'omitted' ? '' : `${member('draft', id.name)} ?? `}${next}`;
}

function refuseDuplicate({ names, id }: Feature): string {
  return code`
    if (this.records.some((candidate) => ${member('candidate', id.name)} === ${member('created', id.name)})) {
      throw new Failure('conflict', 'This ${names.label} exists already.');
    }
  `;
}

/** Values for what the entity must hold and a request may lack, as a server would fill them in. */
function gaps(feature: Feature, mode: Mode): Fragment {
  return feature.fields
    .filter((field) => field !== feature.id && !field.writeOnly)
    .map((field) => {
      const lacks = {
        required: false,
        optional: !field.optional,
        nullable: !field.nullable,
        omitted: mode === 'onCreate' && !field.optional,
      }[field[mode]];
      if (!lacks) return false;
      const blank = field.optional
        ? 'undefined'
        : field.nullable
          ? 'null'
          : emptyValue(feature, field);
      const given = member(mode === 'onCreate' ? 'draft' : 'changes', field.name);
      return `${key(field.name)}: ${field[mode] === 'omitted' ? blank : `${given} ?? ${blank}`}`;
    });
}
