import { formatterFor } from '../../../code/format';
import type { Project } from '../../../workspace';
import { type Texts, withoutLayout } from '../saved/feature-base';

/** The files that two sets of generated texts differ in, once Prettier has laid them out. */
export async function differingFiles(project: Project, a: Texts, b: Texts): Promise<string[]> {
  const format = formatterFor(project, '\n', { now: true });
  const differing: string[] = [];
  for (const path of new Set([...a.keys(), ...b.keys()])) {
    const [first, second] = [a.get(path), b.get(path)];
    if (first === second) continue;
    const isSame =
      first !== undefined &&
      second !== undefined &&
      withoutLayout(first) === withoutLayout(second) &&
      (await format(path, first)) === (await format(path, second));
    if (!isSame) differing.push(path);
  }
  return differing;
}
