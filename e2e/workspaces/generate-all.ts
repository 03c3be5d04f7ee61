import { readdirSync } from 'node:fs';
import type { App } from '../support';
import { coveringCommands } from '../tools/covering-commands';

/** A feature with every kind of page and field, and some parts: by default, one of each. */
export async function generateAll(app: App, parts = coveringCommands) {
  const fields = 'name:string,price?:number,tags:string[],size:enum(s|m),sold:boolean,at:datetime';
  const run = (args: string[]) =>
    app.run('node', ['node_modules/arch-lib/dist/arch-schematics/cli.js', 'generate', ...args]);
  const outputs = [(await app.ng(['generate', 'feature', 'product', '--fields', fields])).output];
  for (const args of parts) outputs.push((await run(args)).output);
  return outputs;
}

export const specsOf = (app: App) =>
  readdirSync(app.path('src'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.spec.ts'),
  );
