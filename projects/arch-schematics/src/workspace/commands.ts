import { strings } from '@angular-devkit/schematics';
import type { Project } from './project';
import type { Settings } from './workspace-file';

/** The command that runs one of our schematics here, ready to be pasted into a shell. */
export function generateCommand(project: Project, schematic: string, given: Settings = {}): string {
  const { name, ...options }: Record<string, unknown> = given;
  if (Object.keys(project.workspace.projects ?? {}).length > 1) options['project'] = project.name;
  else delete options['project'];
  const start = project.isNx
    ? `nx g arch-lib:${schematic}`
    : `ng generate ${hasShortNames(project) ? '' : 'arch-lib:'}${schematic}`;
  return [
    start,
    ...(typeof name === 'string' && name ? [shellWord(name)] : []),
    ...Object.entries(options).flatMap(([key, value]) => flag(key, value)),
  ].join(' ');
}

/** The command that runs a target of the project, such as `serve`. */
export function targetCommand({ isNx, name, workspace }: Project, target: string): string {
  const tool = isNx ? 'nx' : 'ng';
  if (!['serve', 'lint'].includes(target)) return `${tool} run ${shellWord(`${name}:${target}`)}`;
  const isAlone = !isNx && Object.keys(workspace.projects ?? {}).length === 1;
  return isAlone ? `ng ${target}` : `${tool} ${target} ${shellWord(name)}`;
}

/** A short name goes to the first collection that has it, and only these are known to have none of ours. */
function hasShortNames({ workspace, config }: Project): boolean {
  const harmless = /^(@schematics\/angular|@?angular-eslint(\/schematics)?)$/;
  return [workspace.cli, config.cli ?? workspace.cli].every((cli) => {
    const listed = cli?.schematicCollections ?? workspace.cli?.schematicCollections ?? [];
    const position = listed.indexOf('arch-lib');
    return position >= 0 && listed.slice(0, position).every((name) => harmless.test(name));
  });
}

function flag(key: string, value: unknown): string[] {
  const name = `--${strings.dasherize(key)}`;
  if (typeof value === 'boolean') return [value ? name : `${name}=false`];
  const parts: unknown[] = [typeof value === 'number' ? String(value) : value].flat();
  if (!parts.every((part) => typeof part === 'string')) return [];
  const text = parts.join(',');
  return [`${name}${text.startsWith('-') ? '=' : ' '}${shellWord(text)}`];
}

/** Prefers double quotes, which Windows's shells read too. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./:,=+@-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}
