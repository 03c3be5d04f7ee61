import type { App } from './app';

/** The command at the end of the line of `output` that matches `about`. */
export function commandIn(output: string, about: RegExp) {
  const line = output.split('\n').find((each) => about.test(each)) ?? '';
  const command = /: ((?:ng|nx|npx|yarn|pnpm) .*)$/.exec(line)?.[1];
  if (!command) throw new Error(`No command about ${about} was printed:\n${output}`);
  return command;
}

/** Pastes a command into a shell, as a user would. */
export function paste(app: App, command: string) {
  return app.run('sh', ['-c', command]);
}
