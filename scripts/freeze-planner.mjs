// Bundles the planner of release 0.2.0, which stored no base. It needs the history, and the build
// must not, so its product is committed.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.mjs';

const commit = '761137a';
const sources = 'projects/arch-schematics/src';

const entry = `
  import { fitFiles } from '../../code';
  import { readConventions } from '../../workspace';
  import { readTraits } from './app-traits';
  import { resolveFeature } from './model/feature';
  import { planFeature } from './plan-feature';
  import { sharedFiles } from './plan/shared-files';
  import { frameOf, uiOf } from './templates/kits';

  export async function plan(project, home, spec, others) {
    const { folder, files } = planFeature(project, home, spec, others);
    return { folder, files: await fitFiles(project, files) };
  }

  export async function planShared(project, ui) {
    const spec = { version: 1, name: 'item', ui };
    const model = resolveFeature(spec, readConventions(project), readTraits(project));
    const everyPart = (uiOf(model).shared?.parts ?? []).map(({ name }) => name).join(' ');
    const { files } = sharedFiles(model, project.codeRoot, { 'page.ts': everyPart }, true);
    const stylesheets = [uiOf(model), frameOf(model)].flatMap((kit) => kit.stylesheet ?? []);
    return { files: await fitFiles(project, files), stylesheets };
  }`;

/** What is replaced in the release's code. Nothing here decides a line of a file. */
const replacements = {
  // It would refuse the record of a related feature that a later release has written.
  'saved/saved-spec.ts': `
    export const recordPath = (folder) => folder + '/feature.applied.json';
    export const appliedSpec = (project, folder) => project.appliedSpec(folder);`,
  // A saved spec names its kits, which the workspace need not have any more.
  'choices/index.ts': 'export const withKits = (project, place, spec) => ({ spec, notes: [] });',
};

const replacing = {
  name: 'replacements',
  setup(bundler) {
    for (const [path, contents] of Object.entries(replacements)) {
      const filter = new RegExp(`${path.replaceAll('/', '[/\\\\]')}$`);
      bundler.onLoad({ filter }, () => ({ contents }));
    }
    // The workspace may have changed since, so the caller can say what it was like.
    bundler.onLoad({ filter: /[/\\](conventions|app-traits)\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        /export function (readConventions|readTraits)\(/,
        `export const $1 = (project) => ({ ...read(project), ...project.earlier });
        function read(`,
      ),
    }));
    // So that a module of which nothing is used stays out, with the packages that it imports.
    bundler.onResolve({ filter: /./ }, async ({ path, pluginData, kind, resolveDir }) => {
      if (pluginData) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      return { ...found, sideEffects: false };
    });
  },
};

const checkout = mkdtempSync(join(tmpdir(), 'arch-planner-'));
try {
  const archive = execFileSync('git', ['archive', commit, sources], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  execFileSync('tar', ['-x', '-C', checkout], { input: archive });
  await build({
    stdin: { contents: entry, resolveDir: join(checkout, sources, 'schematics/feature') },
    outfile: join(root, 'projects/arch-schematics/released/planner-0.2.0.js'),
    banner: { js: `// Built from ${commit} by scripts/freeze-planner.mjs. Do not edit.` },
    bundle: true,
    minify: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    format: 'esm',
    plugins: [replacing],
  });
} finally {
  rmSync(checkout, { recursive: true });
}
