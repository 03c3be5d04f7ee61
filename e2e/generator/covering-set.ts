/** Text that would end a string, a comment, an attribute or an interpolation if it were not escaped. */
export const hostile = 'a\'b"c`d${e}{{ 1 + 1 }}*/ </p><img src=x> @if \\ &amp; | date';

const everyType =
  'name:string,notes?:text,price:number,stock:integer,featured:boolean,released:date,' +
  'checked?:datetime,size:enum(small|large),finish?:enum(matt|gloss),tags:string[],' +
  'ratings?:number[],colours?:enum(red|green|blue)[],holidays?:date[]';

/** Specs for what the flags cannot say. */
export const specFiles = {
  'note.json': {
    version: 1,
    name: 'note',
    api: `/api/${hostile}`,
    idName: `id ${hostile}`,
    fields: [
      { name: 'title', label: hostile },
      { name: 'mood', type: 'enum', values: [hostile, 'line\nbreak', '', 7], label: `${hostile}?` },
      { name: hostile, type: 'string', list: true, optional: true, label: hostile },
      { name: 'constructor-name', optional: true, default: hostile },
      { name: '名前', pattern: '^[^\'"`/*]{2}\\-\\d+$', optional: true },
      { name: 'agreed', type: 'boolean', nullable: true },
    ],
    endpoints: {
      getList: { path: '/`${all}`', envelope: [hostile, 'items'], query: { [hostile]: hostile } },
    },
  },
  'offer.json': {
    version: 1,
    name: 'offer',
    api: '/api/offers',
    idType: 'number',
    numberedPages: true,
    fields: [
      'title',
      { name: 'amount', format: 'decimal' },
      { name: 'grade', type: 'enum', values: [1, 2, 3] },
      'productId:ref(product)',
      'lineIds:ref(order item)[]',
      'page?:ref(category)',
      { name: 'eventId', type: 'ref', feature: 'event', nullable: true, optional: true },
      'earlierId?:ref(offer)',
      { name: 'accountId', type: 'ref', feature: 'account', optional: true, writeOnly: true },
    ],
  },
  'account.json': {
    version: 1,
    name: 'account',
    api: '/api',
    idName: 'login',
    fields: [
      { name: 'login', onCreate: 'required', pattern: '^[a-z]{3,8}$' },
      { name: 'email', format: 'email' },
      { name: 'site', format: 'url', optional: true },
      { name: 'token', format: 'uuid', nullable: true },
      { name: 'password', format: 'password', writeOnly: true, minLength: 8, onUpdate: 'optional' },
      { name: 'bio', type: 'text', optional: true, maxLength: 400 },
      { name: 'share', type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1, optional: true },
      { name: 'age', type: 'integer', minimum: 18, maximum: 120, onCreate: 'optional' },
      {
        name: 'role',
        type: 'enum',
        values: ['user', 'admin'],
        default: 'user',
        onCreate: 'omitted',
      },
      { name: 'active', type: 'boolean', default: true },
      { name: 'joined', type: 'datetime', readOnly: true },
      { name: 'visits', type: 'datetime', list: true, minItems: 2, maxItems: 3 },
      { name: 'flags', type: 'boolean', list: true, optional: true },
      { name: 'rights', type: 'enum', values: [1, 2, 3], list: true },
      { name: 'address', type: 'json', shape: 'Address' },
      { name: 'manager', type: 'json', shape: 'Account', nullable: true, detailOnly: true },
      { name: 'history', type: 'json', shape: 'Address | string', list: true },
      { name: 'extras', type: 'json', shape: 'Record<string, (number | null)[]>', optional: true },
    ],
    shapes: {
      Address: [
        { name: 'street' },
        { name: 'zip-code', optional: true },
        { name: 'id', type: 'integer', readOnly: true },
        { name: 'point', type: 'json', shape: 'Location' },
        { name: 'earlier', type: 'json', shape: 'Address', list: true },
      ],
      Location: [{ name: 'kind', type: 'enum', values: ['home', 'work'] }],
      Account: [{ name: 'manager', type: 'json', shape: 'Account', optional: true }],
    },
    endpoints: {
      getList: {
        path: '/accounts',
        envelope: 'data',
        paging: { style: 'cursor', param: 'page[after]', nextCursor: ['meta', 'next'] },
      },
      get: { path: '/accounts/{id}', envelope: 'account' },
      create: { path: '/sign-up', requestEnvelope: 'account', reply: 'none' },
      update: {
        path: '/accounts/{id}',
        verb: 'PATCH',
        contentType: 'application/merge-patch+json',
      },
      delete: { path: '/accounts/{id}/close' },
    },
  },
};

/** The arguments of `ng generate`. Between them they take every branch of the templates. */
export const featureCommands: string[][] = [
  ['feature', 'product', '--api', '/api/products', '--fields', everyType],
  ['feature', 'category'],
  ['feature', '--spec', 'note.json'],
  ['feature', '--spec', 'account.json'],
  ['feature', 'order item', '--paginate', '--api', '/api/lines', '--id-type', 'number'],
  ['feature', 'admin/user', '--id-name', 'user_id', '--methods', 'getList,update,delete'],
  [
    'feature',
    'class',
    '--methods',
    'watch,watchList,create,update,delete',
    '--route',
    'school/classes',
  ],
  ['feature', 'event', '--methods', 'create,get', '--id-type', 'number', '--fields', 'at:datetime'],
  [
    'feature',
    'result',
    '--methods',
    'getList,watchList,update,watch,get',
    '--paginate',
    '--fields',
    'map:number,of?:boolean',
  ],
  ['feature', 'news', '--methods', 'watchList', '--fields', 'form:enum(a|b),draft:enum(c)'],
  ['feature', 'task-123', '--methods', 'create', '--layers', 'domain,presentation'],
  ['feature', 'person', '--layers', 'domain,data', '--skip-tests'],
  ['feature', '--spec', 'offer.json'],
  [
    'feature',
    'remark',
    '--route',
    'offers/:offerId/remarks',
    '--api',
    '/api/remarks',
    '--fields',
    'body:text,authorId?:ref(person),tags?:string[]',
    '--columns',
    'authorId,body,tags,id',
  ],
  [
    'feature',
    'bid',
    '--api',
    '/api/regions/{region}/offers/{offerId}/bids',
    '--paginate',
    '--methods',
    'getList,get,watch,create,update,delete',
  ],
  [
    'feature',
    'shelf',
    '--sample-data',
    '--fields',
    'name,shelfId?:ref(shelf),width:number',
    '--page-size',
    '5',
  ],
  // The library has a `ListQuery` and a `routePath`.
  ['feature', 'list', '--paginate', '--methods', 'getList', '--fields', 'name'],
  ['feature', 'route', '--methods', 'get', '--fields', 'listId:ref(list)'],
  ['repository', 'review', '--feature', 'product', '--api', '/api/reviews?lang=en', '--paginate'],
];
