import { logging, normalize, virtualFs } from '@angular-devkit/core';
import { NodeJsSyncHost } from '@angular-devkit/core/node';
import { callRule, HostTree, type Tree } from '@angular-devkit/schematics';
import { parseOptions } from '../options';
import { type Change, changesOf } from '../disk/changes';
import { commit } from '../disk/commit';
import { recover } from '../disk/recover';
import { guarded } from '../host/guarded';
import { isCheck, isUpdate } from '../host/host';
import { tidyEdits } from '../host/tidy-edits';
import type { Ask, AskingContext } from '../workspace/questions';
import type { Settings } from '../workspace/workspace-file';
import type { Generator } from './generators';
import { findRoot, withWorkspaceDefaults } from './workspace-defaults';

export interface Generated {
  readonly ok: true;
  readonly dryRun: boolean;
  readonly files: readonly GeneratedFile[];
  readonly messages: readonly Message[];
  /** Only in the dry run of an update: all its changes, as a unified diff. */
  readonly diff?: string;
}

interface GeneratedFile {
  readonly path: string;
  readonly action: Change['action'];
  readonly bytes: number;
  /** Only in a dry run, when there is no file to read it from. */
  readonly content?: string;
}

interface Message {
  readonly level: 'info' | 'warning';
  readonly text: string;
}

/** Runs a schematic in the workspace around the working directory, and writes all or nothing. */
export async function generate(
  { definition, load }: Generator,
  given: Settings,
  dryRun: boolean,
  ask?: Ask,
): Promise<Generated> {
  const root = findRoot();
  const command = JSON.stringify([definition.name, given, process.cwd()]);
  const { notes, finished } = recover(root, command, !dryRun && !isCheck(given));
  const messages = notes.map((text): Message => ({ level: 'warning', text }));
  if (finished) return { ok: true, dryRun, files: [], messages };

  const tree: Tree = new HostTree(new virtualFs.ScopedHost(new NodeJsSyncHost(), normalize(root)));
  const options = { force: false, ...withWorkspaceDefaults(tree, root, definition.name, given) };
  parseOptions(definition, options);

  const logger = new logging.Logger('arch-lib');
  logger.subscribe(({ level, message }) =>
    messages.push({ level: level === 'info' ? 'info' : 'warning', text: message }),
  );
  // Our rules use nothing of an engine but its logger, and starting one would double the time.
  const context = { logger: logger.asApi(), ask } as AskingContext;
  const rule = guarded((await load()).default(options));
  await new Promise<void>((complete, error) =>
    callRule(rule, tree, context).subscribe({ complete, error }),
  );
  await tidyEdits({ tree, logger: context.logger }, root);

  const changes = changesOf(tree);
  if (!dryRun) commit(root, command, changes);
  const files = changes.map(({ path, action, content }) => ({
    path,
    action,
    bytes: content.length,
    ...(dryRun && action !== 'delete' && { content: content.toString() }),
  }));
  if (!dryRun || !isUpdate(options)) return { ok: true, dryRun, files, messages };
  const { diffOf } = await import('../disk/diff');
  return { ok: true, dryRun, files, messages, diff: diffOf(root, changes) };
}
