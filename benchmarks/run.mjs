// npm run bench [-- name… --quick]. It fails if a figure is over its ceiling.
import { parseArgs } from 'node:util';
import { printScorecard } from './scorecard.mjs';
import { measureSize } from './size.mjs';
import { speedFigures } from './speed-figures.mjs';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' } },
});
const timed = Object.keys(speedFigures);
const known = [...timed, 'heap', 'size'];
const asked = positionals.flatMap((name) => (name === 'speed' ? [...timed, 'heap'] : name));
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: speed, ${known.join(', ')}.`);
  process.exit(2);
}
const isAsked = (name) => asked.length === 0 || asked.includes(name);

await import('../scripts/build-runtime.mjs');
const figures = [];
const wanted = timed.filter(isAsked).flatMap((name) => speedFigures[name]);
if (wanted.length || isAsked('heap')) {
  const { measureSpeed } = await import('./speed.mjs');
  const groups = wanted.flatMap((figure) => figure.groups);
  const { samples, heap } = await measureSpeed(groups, {
    withHeap: isAsked('heap'),
    isQuick: values.quick,
  });
  figures.push(...wanted.map((figure) => ({ ...figure, measured: figure.of(samples) })));
  if (heap) {
    const name = 'heap after 100,000 reads ÷ after 10,000';
    figures.push({ name, measured: heap.many / heap.few, usual: 1.01, target: 1.2 });
  }
}
if (isAsked('size')) figures.push(...(await measureSize()));
printScorecard(figures);
