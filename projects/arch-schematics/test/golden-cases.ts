import type { Tree } from '@angular-devkit/schematics';
import { filesOf, newApp, runSchematic, withFiles } from './schematic-runner';

export interface GoldenCase {
  readonly about: string;
  readonly app: () => Promise<Tree>;
  /** Generated in turn. The golden file shows what the last one adds to the app. */
  readonly specs: readonly object[];
}

async function appWith(packages: Record<string, string>, options?: object) {
  return withFiles(await newApp(options), {
    '/package.json': (text) => {
      const manifest = JSON.parse(text);
      return JSON.stringify({
        ...manifest,
        dependencies: { ...manifest.dependencies, ...packages },
      });
    },
  });
}

const angular22 = { '@angular/core': '^22.0.0' };
const material = { '@angular/material': '^21.2.0' };

const project = { name: 'project', idType: 'number', api: '/api/projects', skipTests: true };

const everyType = {
  fields: [
    { name: 'title', minLength: 2, maxLength: 80 },
    'notes?:text',
    { name: 'price', type: 'number', minimum: 0 },
    'count:integer',
    'done:boolean',
    'due?:date',
    'startsAt:datetime',
    'status:enum(open|in-progress)',
    'projectId:ref(project)',
    { name: 'place', type: 'json', shape: 'Place' },
    'tags?:string[]',
    'flags?:enum(red|green)[]',
  ],
  shapes: { Place: [{ name: 'city' }] },
};

export const goldenCases: Record<string, GoldenCase> = {
  default: {
    about: 'A feature with no options, and what an app gets with its first one.',
    app: newApp,
    specs: [{ name: 'note' }],
  },
  'field-types': {
    about: 'Every field type, with plain controls, Reactive Forms and a list that scrolls.',
    app: newApp,
    specs: [project, { name: 'ticket', api: '/api/tickets', paginate: true, ...everyType }],
  },
  'material-signals': {
    about: 'Every field type, with Material, Signal Forms, numbered pages and sample data.',
    app: () => appWith({ ...angular22, ...material }),
    specs: [
      { ...project, layers: ['domain', 'data'] },
      { name: 'ticket', numberedPages: true, sampleData: true, ...everyType },
    ],
  },
  'nested-patch': {
    about: 'A nested resource whose API has envelopes, a cursor, PATCH and empty replies.',
    app: newApp,
    specs: [
      project,
      {
        name: 'comment',
        api: '/api/projects/{projectId}/comments',
        fields: [
          { name: 'projectId', type: 'ref', feature: 'project', fromRoute: true },
          'body:text',
          { name: 'sent_at', type: 'datetime', timeZone: 'utc', optional: true },
          { name: 'secret', format: 'password', writeOnly: true, onUpdate: 'omitted' },
        ],
        endpoints: {
          getList: {
            envelope: 'data',
            paging: { style: 'cursor', param: 'after', nextCursor: 'next' },
          },
          create: { envelope: 'data', requestEnvelope: 'comment' },
          update: { verb: 'PATCH', reply: 'none' },
        },
      },
    ],
  },
  streams: {
    about: 'Records that are watched, in an app that renders on the server.',
    app: () => newApp({ ssr: true }),
    specs: [{ name: 'note' }, { name: 'alert', methods: ['watch', 'watchList', 'delete'] }],
  },
  ionic: {
    about: 'A feature without a list, in an Ionic app with the file names of 2016.',
    app: async () =>
      withFiles(await appWith({ '@ionic/angular': '^8.0.0' }, { fileNameStyleGuide: '2016' }), {
        '/src/app/app.component.html': '<ion-app><ion-router-outlet /></ion-app>',
      }),
    specs: [{ name: 'parcel', methods: ['get', 'create'], skipTests: true }],
  },
};

/** The path and the text of each file of code that the case's last feature adds. */
export async function addedCode({ app, specs }: GoldenCase) {
  let tree = await app();
  let before = tree;
  for (const spec of specs) {
    before = tree;
    const options = { spec: JSON.stringify({ version: 1, ...spec }) };
    ({ tree } = await runSchematic('feature', options, tree));
  }
  return Object.entries(filesOf(tree)).filter(
    ([path]) => /\.(ts|html|css)$/.test(path) && !before.exists(path),
  );
}
