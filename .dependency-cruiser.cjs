const lib = '^projects/arch-lib';
const generator = '^projects/arch-schematics/src';
const feature = `${generator}/schematics/feature`;

/** The folders of the main entry point. Each may import only those of earlier rows. */
const layers = [
  ['result'],
  ['observers'],
  ['setup'],
  ['lifecycle'],
  ['live-data'],
  ['use-case', 'app-status'],
  ['task', 'edit'],
  ['view-model', 'pagination'],
  ['scope'],
  ['directives', 'dialog'],
];

/** The stages of the feature schematic. None may import one that comes after it. */
const featureStages = [
  'spec/',
  'model/',
  'files/',
  'join/',
  'generate-feature.ts',
  'update/',
  'described/',
  'index.ts',
];

/** The same within its `files`. */
const fileStages = ['domain/', 'data/', 'entry/', 'kits/', 'presentation/', 'specs/', 'plan/'];

const core = ['@angular/core', 'rxjs', 'tslib'];
const routing = [...core, '@angular/router', '@angular/common'];

/** What each entry point may import besides the private one: other entry points, and packages. */
const entryPoints = {
  'private/src': [[], core],
  src: [[], core],
  'router/src': [['src'], routing],
  'cache/src': [['src'], core],
  'http/src': [['src'], [...core, '@angular/common']],
  'list/src': [['src', 'router/src'], routing],
  'forms/src': [
    ['src', 'http/src', 'list/src', 'ui/src'],
    [...routing, '@angular/forms'],
  ],
  'signal-forms/src': [['forms/src'], [...core, '@angular/forms']],
  'reducer/src': [['src'], core],
  'ui/src': [['src'], core],
  'worker/src': [[], []],
  'devtools/src': [['src', 'reducer/src'], core],
  'testing/src': [
    ['src', 'router/src', 'cache/src', 'reducer/src', 'ui/src', 'devtools/src'],
    routing,
  ],
};

const only = (name, from, allowed) => ({
  name,
  severity: 'error',
  from: { path: from },
  to: { pathNot: [from, ...allowed] },
});

const oneWay = (name, folder, stages) =>
  stages.slice(0, -1).map((stage, index) => ({
    name: `${name}-${stage.replace(/\W.*/, '')}`,
    severity: 'error',
    from: { path: `${folder}/${stage}` },
    to: { path: stages.slice(index + 1).map((later) => `${folder}/${later}`) },
  }));

module.exports = {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    ...layers.flatMap((layer, index) =>
      layer.map((folder) =>
        only(`layer-${folder}`, `${lib}/src/${folder}/`, [
          ...layers
            .slice(0, index)
            .flat()
            .map((below) => `${lib}/src/${below}/`),
          `${lib}/private/src/public-api.ts`,
          'node_modules',
        ]),
      ),
    ),
    ...Object.entries(entryPoints).map(([folder, [others, packages]]) =>
      only(`entry-point-${folder}`, `${lib}/${folder}/`, [
        ...[...others, 'private/src'].map((other) => `${lib}/${other}/public-api.ts`),
        ...packages.map((name) => `node_modules/${name}/`),
      ]),
    ),
    only('demo', '^projects/demo/', [`${lib}/.*public-api.ts`, 'node_modules']),
    only('disk', `${generator}/disk/`, ['node_modules', '^(node:)?[a-z_/]+$']),
    ...[
      ['runner', 'cli|mcp'],
      ['mcp', 'cli'],
    ].map(([folder, above]) => ({
      name: `generator-${folder}`,
      severity: 'error',
      from: { path: `${generator}/${folder}/` },
      to: { path: `${generator}/(${above})/` },
    })),
    ...oneWay('feature', feature, featureStages),
    ...oneWay('feature-files', `${feature}/files`, fileStages),
    {
      // The first stage reads the saved files and the last ones write them.
      name: 'feature-saved',
      severity: 'error',
      from: { path: `${feature}/(model|files)/` },
      to: { path: `${feature}/saved/` },
    },
    {
      name: 'feature-has-stages',
      severity: 'error',
      from: {},
      to: {
        path: `${feature}/`,
        pathNot: [
          ...[...featureStages, 'saved/', 'definition.ts']
            .filter((stage) => stage !== 'files/')
            .map((stage) => `${feature}/${stage}`),
          ...fileStages.map((stage) => `${feature}/files/${stage}`),
        ],
      },
    },
    {
      name: 'schematics',
      severity: 'error',
      from: { path: '^projects/arch-schematics/' },
      to: { path: lib + '/' },
    },
  ],
  options: {
    exclude: '\\.spec\\.ts$|^projects/[^/]+/(test|server)/|jest\\.config',
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
