import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withBuildCache } from './build-cache';
import { run, type RunOptions } from './run';

type Options = Partial<RunOptions>;

/** An Angular workspace on disk, and a terminal in it. */
export class App {
  constructor(
    readonly root: string,
    readonly env: NodeJS.ProcessEnv,
  ) {}

  path(file: string) {
    return join(this.root, file);
  }

  exists(file: string) {
    return existsSync(this.path(file));
  }

  read(file: string) {
    return readFileSync(this.path(file), 'utf8');
  }

  /** Writes files, changes them by a function, or deletes them by `null`. */
  write(files: Record<string, string | null | ((text: string) => string)>) {
    for (const [file, change] of Object.entries(files)) {
      const text = typeof change === 'function' ? change(this.read(file)) : change;
      mkdirSync(dirname(this.path(file)), { recursive: true });
      if (text === null) rmSync(this.path(file), { recursive: true });
      else writeFileSync(this.path(file), text);
    }
  }

  /** Runs a program from the app's packages or from `PATH`. `cwd` is relative to the app. */
  run(command: string, args: string[], { cwd = '.', env, ...options }: Options = {}) {
    return run(command, args, { ...options, cwd: this.path(cwd), env: { ...this.env, ...env } });
  }

  /** Runs `ng`, and fails on an error or a warning. A string is split at its spaces. */
  async ng(args: string | string[], options: Options & { mayWarn?: boolean } = {}) {
    const words = typeof args === 'string' ? args.split(' ') : args;
    const ng = () => this.run('ng', words, options);
    const result = await (['build', 'test'].includes(words[0])
      ? withBuildCache(this.root, ng)
      : ng());
    if (!options.mayWarn && !options.mayFail && /\bwarn(ing)?\b|deprecat/i.test(result.output)) {
      throw new Error(`"ng ${words.join(' ')}" warned in ${this.root}:\n${result.output}`);
    }
    return result;
  }

  /** Runs `ng build`, and gives the folder to serve. */
  async build(...flags: string[]) {
    await this.ng(['build', ...flags]);
    return this.path('dist/shop/browser');
  }
}
