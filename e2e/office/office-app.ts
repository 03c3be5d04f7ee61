import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { generateAll } from '../generator/toolchain';
import { createMaterialApp } from '../kits/kit-apps';
import { createApp } from '../support';

export interface Variant {
  angular: 21 | 22;
  ui: 'plain' | 'material';
  forms: 'reactive' | 'signals';
}

const ORDER = [
  'id:number',
  'title:string',
  'status:enum(new|in-progress|done)',
  'customerId:ref(customer)',
  'contactIds?:ref(customer)[]',
  'tags?:string[]',
  'quantity?:integer',
  'weight?:number',
  'due?:date',
  'visitAt?:datetime',
  'urgent?:boolean',
  'remarks?:text',
  'version:integer',
];

/** Three features with these fields differ only in their lock. */
const SLIP = 'id:number,title:string,text?:string,marks?:enum(red|green|blue)[]';

/** What flags cannot say. It has no space, as the line that it goes into is split at those. */
const METER = JSON.stringify({
  version: 1,
  name: 'meter',
  api: '/api/meters',
  methods: ['get', 'update'],
  fields: [
    { name: 'id', type: 'integer', readOnly: true },
    'name',
    'place?',
    { name: 'serial', hidden: true },
  ],
  endpoints: { update: { verb: 'PATCH' } },
});

const PARCEL = JSON.stringify({
  version: 1,
  name: 'parcel',
  api: '/api/parcels',
  fields: [
    ...['id:number', 'weight:number', 'count?:integer', 'sides?:number[]', 'insured?:boolean'],
    { name: 'price', format: 'decimal' },
  ],
});

/** The arguments of `ng generate feature`, in order. */
const FEATURES = [
  'customer --api /api/customers --numbered-pages --fields id:number,name:string,email?:string',
  `order --api /api/orders --numbered-pages --lock version --fields ${ORDER.join()}`,
  'note --api /api/notes --route orders/:orderId/notes --fields id:number,text:string',
  'answer --api /api/answers --route orders/:orderId/notes/:noteId/answers --fields id:number,text',
  'part --api /api/parts --paginate --fields id:number,name:string',
  `meter --spec ${METER}`,
  `parcel --spec ${PARCEL}`,
  `memo --api /api/memos --fields ${SLIP}`,
  `permit --api /api/permits --lock version --fields ${SLIP},version:integer`,
  `badge --api /api/badges --lock etag --idempotency-key --fields ${SLIP}`,
];

/** Generates and builds the office app, with no hand edit, and gives the folder to serve. */
export async function buildOffice({ angular, ui, forms }: Variant) {
  const store = process.env['ARCH_E2E_OFFICE'];
  const kept = store && join(store, `${ui}-${forms}`);
  if (kept && existsSync(kept)) return kept;
  const app = await (ui === 'material' ? createMaterialApp : createApp)({ angular });
  const commands = FEATURES.map((line) => ['feature', ...line.split(' '), `--forms=${forms}`]);
  await generateAll(app, commands);
  const built = await app.build();
  if (kept) cpSync(built, kept, { recursive: true });
  return built;
}
