import * as fc from 'fast-check';

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const defined = <T extends object>(value: T) => JSON.parse(JSON.stringify(value)) as T;

const kinds = [
  {},
  { minLength: 2, maxLength: 40 },
  { format: 'email' },
  { list: true },
  { type: 'text' },
  { type: 'number', minimum: 0 },
  { type: 'integer' },
  { type: 'boolean' },
  { type: 'date' },
  { type: 'datetime', readOnly: true },
  { type: 'enum', values: ['low', 'high'] },
  { type: 'enum', values: ['low', 'middle', 'high'] },
  { type: 'enum', values: ['low', 'high'], list: true },
  { type: 'json', shape: 'Place' },
  { type: 'ref', feature: 'project' },
  { type: 'ref', feature: 'project', list: true },
  { type: 'ref', feature: 'ticket' },
];

const field = fc
  .tuple(
    fc.constantFrom('title', 'name', 'status', 'type', 'owner', 'due', 'notes', 'size'),
    fc.constantFrom(...kinds),
    fc.constantFrom({}, {}, { optional: true }, { nullable: true }, { label: 'Said "otherwise"' }),
  )
  .map(([name, kind, extra]): { name: string; label?: string; feature?: string } => ({
    name,
    ...kind,
    ...extra,
    ...('label' in extra && { label: `The "${name}"` }),
  }));

const fields = fc.uniqueArray(field, { minLength: 1, maxLength: 5, selector: ({ name }) => name });

const settings = fc.record({
  idType: maybe(fc.constant('number')),
  api: maybe(fc.constantFrom('/api/tickets', '/v2/tickets')),
  paging: fc.constantFrom({}, {}, { paginate: true }, { numberedPages: true }, { pageSize: 5 }),
  methods: maybe(fc.subarray(['get', 'create', 'update', 'delete', 'watch', 'watchList'])),
  endpoints: maybe(
    fc.constantFrom({ getList: { envelope: 'data' } }, { getList: { path: '/all' } }),
  ),
  route: maybe(fc.constantFrom('issues', 'work/items')),
  isNested: fc.constantFrom(false, false, true),
  sampleData: maybe(fc.constant(true)),
});

type Of<A> = A extends fc.Arbitrary<infer T> ? T : never;

function specOf(
  own: Of<typeof fields>,
  { paging, methods, isNested, route, ...rest }: Of<typeof settings>,
) {
  const parent = { name: 'projectId', type: 'ref', feature: 'project', fromRoute: true };
  // Nothing can refer to a nested feature.
  const nested = [...own.filter(({ feature }) => feature !== 'ticket'), parent];
  return defined({
    version: 1,
    name: 'ticket',
    fields: isNested ? nested : own,
    shapes: { Place: [{ name: 'street' }, { name: 'floor', type: 'integer', optional: true }] },
    methods: methods && ['getList', ...methods],
    route: isNested ? undefined : route,
    ...paging,
    ...rest,
  });
}

/** Two specs of a ticket. Most have much in common, as the two sides of a real update do. */
export const ticketPairs = fc
  .tuple(
    fields,
    fields,
    fc.integer({ min: 0, max: 5 }),
    settings,
    settings,
    fc.subarray([
      'idType',
      'api',
      'paging',
      'methods',
      'endpoints',
      'route',
      'isNested',
      'sampleData',
    ] as const),
  )
  .map(([first, others, kept, before, after, changed]) => {
    const staying = first.slice(0, kept).filter(({ name }) => name !== others[0].name);
    const second = [
      ...staying,
      ...others.filter(({ name }) => staying.every((each) => each.name !== name)),
    ];
    const changes = Object.fromEntries(changed.map((key) => [key, after[key]]));
    return [specOf(first, before), specOf(second, { ...before, ...changes })];
  });

/** The feature that tickets refer to. */
export const projectSpecs = fc
  .record({
    idType: maybe(fc.constant('number')),
    fields: fc.constantFrom('name', 'code,title', 'budget:number'),
    methods: maybe(fc.constantFrom(['getList'], ['get', 'getList'])),
    paginate: maybe(fc.constant(true)),
  })
  .map((own) => defined({ version: 1, name: 'project', api: '/api/projects', ...own }));
