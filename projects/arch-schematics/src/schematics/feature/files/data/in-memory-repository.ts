import { code, commas, type Fragment, key, member, paragraphs } from '../../../../code';
import { polledBy } from '../../../../spec/operation-kinds';
import { asText } from '../../model/display';
import { emptyValue } from '../../model/empty-value';
import type { Feature } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { takesRecord } from '../../model/lock';
import { isOnRecord, type Operation } from '../../model/operations';
import { keyOf } from '../../model/parents';
import { text } from '../../model/text';
import { givesPages, resultType, signature } from '../domain/repository';
import { rootService } from '../domain/service';
import { changedText } from './http-lock';
import { nextToken, refuseStale, saveCount } from './in-memory-lock';
import { sampleDataName } from './sample-data';

export function inMemoryRepository(feature: Feature): string {
  const { names, operations, has, id, recordKey, parents, sampleData } = feature;
  const isWanted = sameFields([...parents, id], parents.length > 0 ? 'key' : undefined);
  const { Stem, Entity, one } = names;
  const find = code`
    private find(${recordKey.name}: ${recordKey.type}): ${Entity} {
      const ${one} = this.records.find((candidate) => ${isWanted});
      if (!${one}) {
        throw new Failure('notFound', ${text(`This ${names.label} does not exist.`).code});
      }
      return ${one};
    }
  `;
  const implemented = operations.map(
    (each) => `${signature(feature, each)} {\n${body(feature, each)}\n}`,
  );

  return code`
    /** Keeps ${names.labels} for as long as the app is open. The specs use it as their fake. */
    ${rootService(feature)}
    export class InMemory${Stem}Repository implements ${Stem}Repository {
      records: readonly ${Entity}[] = ${sampleData ? sampleDataName(feature) : '[]'};

      ${operations.some(polledBy) && 'private readonly changed = new BehaviorSubject<void>(undefined);'}
      ${has.create && id.onCreate !== 'required' && `private nextId = ${sampleData ? `${sampleDataName(feature)}.length + 1` : 1};`}
      ${saveCount(feature)}
      ${feature.idempotent && `private readonly createdByKey = new Map<string, ${Entity}>();`}

      ${paragraphs(implemented, operations.some(isOnRecord) && find)}
    }
  `;
}

function body(feature: Feature, operation: Operation): string {
  const { names, operations, id, recordKey } = feature;
  const { one, Entity } = names;
  const isGivenRecord = operation.kind === 'update' || takesRecord(feature, operation);
  const keyInRecord = feature.parents.length > 0 ? one : keyOf(feature, one);
  const found = `this.find(${isGivenRecord ? keyInRecord : recordKey.name})`;
  const notify = operations.some(polledBy) && 'this.changed.next();';
  const reply = (value: string): string =>
    `return of(${resultType(feature, operation) === 'void' ? 'undefined' : value});`;
  const read = (value: string): string =>
    polledBy(operation)
      ? `return this.changed.pipe(map(() => ${value}));`
      : `return defer(() => of(${value}));`;

  switch (operation.kind) {
    case 'readOne':
      return read(found);
    case 'readList':
      return givesPages(feature, operation) ? page(feature) : read(recordsOf(feature, 'parent'));
    case 'create':
      return code`
        return defer(() => {
          ${feature.idempotent && `const previous = this.createdByKey.get(idempotencyKey);\nif (previous) {\n${reply('previous')}\n}`}
          const created: ${Entity} = { ${commas('...draft', newId(feature), gaps(feature, 'onCreate'), nextToken(feature))} };
          ${id.onCreate !== 'omitted' && refuseDuplicate(feature)}
          this.records = [...this.records, created];
          ${feature.idempotent && 'this.createdByKey.set(idempotencyKey, created);'}
          ${notify}
          ${reply('created')}
        });
      `;
    case 'update':
      return code`
        return defer(() => {
          const current = ${found};
          ${refuseStale(feature)}
          const saved: ${Entity} = { ${commas('...current', '...changes', gaps(feature, 'onUpdate'), nextToken(feature, 'current'))} };
          this.records = this.records.map((candidate) => (candidate === current ? saved : candidate));
          ${notify}
          ${reply('saved')}
        });
      `;
    case 'action':
      if (!operation.removes) return `return defer(() => of(${found})).pipe(map(() => undefined));`;
      return code`
        return defer(() => {
          const current = ${found};
          ${refuseStale(feature, changedText(feature))}
          this.records = this.records.filter((candidate) => candidate !== current);
          ${notify}
          return of(undefined);
        });
      `;
  }
}

/** The test that `candidate` has the values of `owner`, or else the id in `id`. */
function sameFields(fields: readonly Field[], owner?: string): string {
  return fields
    .map(({ name }) => `${member('candidate', name)} === ${owner ? member(owner, name) : 'id'}`)
    .join(' && ');
}

/** A copy of the records, or of those under the parents that `owner` holds. */
function recordsOf({ parents }: Feature, owner: string): string {
  if (parents.length === 0) return '[...this.records]';
  return `this.records.filter((candidate) => ${sameFields(parents, owner)})`;
}

function page(feature: Feature): string {
  const { names, api, id, list, parents } = feature;
  const size = `${names.STEM}_PAGE_SIZE`;
  const records = parents.length > 0 ? recordsOf(feature, 'request.filter') : 'this.records';
  const texts = list.searchFields
    .filter(({ type }) => type !== 'ref')
    .map((field) => asText(field, member('candidate', field.name)));
  const byCursor = {
    end: `Number(request.cursor ?? 0) + ${size}`,
    more: 'nextCursor: end < found.length ? String(end) : undefined',
  };
  const byNumber = { end: `request.page * ${size}`, more: 'hasMore: end < found.length' };
  const { end, more } = api.paging.style === 'cursor' ? byCursor : byNumber;
  return code`
    return defer(() => {
      const found = queryRecords(${records}, request.filter, {
        id: (candidate) => ${member('candidate', id.name)},
        searchIn: (candidate) => [${commas(texts)}],
      });
      const end = ${end};
      return of({ items: found.slice(end - ${size}, end), total: found.length, ${more} });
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
      throw new Failure('conflict', ${text(`This ${names.label} exists already.`).code});
    }
  `;
}

/** Values for what the entity must hold and a request may lack, as a server would fill them in. */
function gaps(feature: Feature, mode: Mode): Fragment {
  return feature.fields
    .filter(
      (field) => field !== feature.id && !field.isVersion && !field.writeOnly && !field.fromRoute,
    )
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
