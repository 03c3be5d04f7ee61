import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const read = (...path) => readFileSync(join(root, ...path), 'utf8').trim();

/** The licence and notices of every package that has code in an esbuild bundle. */
export function licenceNotices(metafile) {
  const inputs = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((path) => path.includes('node_modules/'));
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const direct = [...new Set(folders)].sort();
  const inner = [...new Set(inputs.flatMap(bundledInto))].sort();
  const notices = [
    ...direct.map((folder) => noticeOf(folder, true)),
    ...inner.filter((folder) => !direct.includes(folder)).map((folder) => noticeOf(folder, false)),
  ];
  return ['The files in this folder include the following software.\n', ...notices].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}

/** The packages that a file was itself bundled from, as its region comments name them. */
function bundledInto(path) {
  const regions = read(path).matchAll(/^\/\/#region .*(node_modules\/(?:@[^/]+\/)?[^/]+)\//gm);
  return [...regions].map(([, folder]) => folder);
}

/** Of a package inside another, only the licence is at hand, and its version may differ. */
function noticeOf(folder, hasVersion) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(join(root, folder)).sort();
  const licences = files.filter((file) => /^licen[cs]e/i.test(file));
  if (licences.length === 0) {
    throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  }
  const notices = files.filter((file) => /notice|third.?party/i.test(file));
  const texts = [...new Set([...licences, ...notices])].map((file) => read(folder, file));
  return `${name}${hasVersion ? ` ${version}` : ''} (${license})\n\n${texts.join('\n\n')}\n`;
}
