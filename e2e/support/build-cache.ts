import { cpSync, existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { runFolder } from './places';

/**
 * Runs a build with the packages that this worker's earlier builds have linked, which is half of a
 * small app's build on Angular 21. Angular keeps them by their content. What TypeScript knows of an
 * app is not passed on, so each app's own code is checked in full.
 */
export async function withBuildCache<T>(root: string, build: () => Promise<T>) {
  const own = join(root, '.angular/cache');
  const shared = join(runFolder(), `build-cache-${process.env['TEST_PARALLEL_INDEX']}`);
  if (!existsSync(own)) copyLinked(shared, own);
  const result = await build();
  copyLinked(own, shared);
  return result;
}

function copyLinked(from: string, to: string) {
  for (const file of globSync('**/angular-compiler.db', { cwd: from })) {
    cpSync(join(from, file), join(to, file));
  }
}
