import { spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export interface RunOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** Written to standard input. */
  input?: string;
  /** Gives the result of a failed command rather than throwing. */
  mayFail?: boolean;
}

/**
 * The environment of a user's terminal: nothing of the `npm run` that started the tests, and no
 * `CI`, which would turn off Angular's build cache.
 */
export function userEnvironment(...firstOnPath: string[]): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|user_agent))|(CI|INIT_CWD|FORCE_COLOR|PATH)$)/i.test(
        name,
      ),
  );
  const path = (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => !/node_modules.\.bin$/.test(folder));
  return {
    ...Object.fromEntries(inherited),
    PATH: [...firstOnPath, ...path].join(delimiter),
    // Angular 21 renders on the server through `module.register()`, which Node 26 has deprecated.
    NODE_OPTIONS: `${process.env['NODE_OPTIONS'] ?? ''} --disable-warning=DEP0205`.trim(),
    NG_CLI_ANALYTICS: 'false',
    // Two tests run at a time, so a build's own threads would only load the compiler again.
    NG_BUILD_MAX_WORKERS: '1',
    NG_BUILD_PARALLEL_TS: '0',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** Runs a command to its end. `output` is both streams in the order written. */
export async function run(command: string, args: string[], options: RunOptions) {
  const { cwd, env = userEnvironment(), input, mayFail } = options;
  const child = spawn(command, args, { cwd, env });
  const result = { status: 0, stdout: '', stderr: '', output: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk: string) => {
      const text = stripVTControlCharacters(chunk);
      result[stream] += text;
      result.output += text;
    });
  }
  child.stdin.end(input);
  result.status = await new Promise<number>((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve(status ?? 1)),
  );
  if (result.status !== 0 && !mayFail) {
    throw new Error(`"${command} ${args.join(' ')}" failed in ${cwd}:\n${result.output}`);
  }
  return result;
}
