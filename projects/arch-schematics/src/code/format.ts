import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';
import { cliFormats, isFormattedByCli } from '../host/formatted-by-cli';
import type { Project } from '../workspace';
import { workspaceRoot } from '../disk/workspace-root';
import { readLayout } from './layout';

/** `style` overrides the workspace's settings. */
export type Formatter = (
  path: string,
  content: string,
  style?: Prettier.Options,
) => Promise<string>;

/**
 * Formats with the workspace's Prettier and its settings, or else with the copy that we carry. It
 * leaves to `ng generate` what that formats afterwards, unless the text is wanted `now`.
 */
export function formatterFor(
  project: Pick<Project, 'tree' | 'logger'>,
  lineEnding: string,
  { now = false } = {},
): Formatter {
  const root = workspaceRoot(project.tree);
  const prettier = root === undefined ? undefined : installedPrettier(root);
  const endOfLine = lineEnding === '\r\n' ? 'crlf' : 'lf';
  const cliFollows = !now && root !== undefined && cliFormats(root);
  let warned = false;

  const format: Formatter = async (path, content, style) => {
    const defaults: Prettier.Options = {
      endOfLine,
      ...(path.endsWith('.html') && { parser: 'angular' }),
    };
    if (prettier && root) {
      const filepath = join(root, path);
      try {
        const settings = await prettier.resolveConfig(filepath, { editorconfig: true });
        if (cliFollows && (await isFormattedByCli(prettier, root, path, settings))) return content;
        return await formatQuickly(prettier, content, {
          ...defaults,
          ...settings,
          ...style,
          filepath,
        });
      } catch (error) {
        const [cause] = String(error).split('\n');
        if (!warned) project.logger.warn(`The workspace's Prettier failed (${cause}).`);
        warned = true;
      }
    }
    return formatWithOwnCopy(
      content,
      { ...defaults, ...readLayout(project.tree, path), ...style },
      path,
    );
  };

  return async (path, content, style) =>
    // The text of a spec is laid out already, and our copy has no YAML printer.
    !prettier && /\.ya?ml$/.test(path)
      ? content.replaceAll('\n', lineEnding)
      : path.endsWith('.sass')
        ? toSass(await format(`${path}.css`, content, style))
        : format(path, content, style);
}

/** Babel gives the same text as the TypeScript plugin, and starts half a second sooner. */
async function formatQuickly(
  prettier: typeof Prettier,
  content: string,
  options: Prettier.Options,
): Promise<string> {
  const asConfigured = (): Promise<string> => prettier.format(content, options);
  // A plugin may hook on to the one parser only.
  if (!options.filepath?.endsWith('.ts') || options.parser || options.plugins?.length)
    return asConfigured();
  return prettier.format(content, { ...options, parser: 'babel-ts' }).catch(asConfigured);
}

async function formatWithOwnCopy(
  content: string,
  options: Prettier.Options,
  filepath: string,
): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/angular'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
  ]);
  // Babel reads TypeScript too, at a third of the size of the TypeScript plugin.
  const parser = filepath.endsWith('.ts') && { parser: 'babel-ts' };
  return format(content, {
    ...options,
    ...parser,
    filepath,
    plugins: plugins as Prettier.Plugin[],
  });
}

function installedPrettier(root: string): typeof Prettier | undefined {
  try {
    const load = createRequire(join(root, 'package.json'));
    const { version } = load('prettier/package.json') as { version: string };
    const [major, minor] = version.split('.').map(Number);
    // Older ones do not know all of Angular's control flow, and flatten templates that use it.
    return major > 3 || (major === 3 && minor > 3)
      ? (load('prettier') as typeof Prettier)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Prettier has no printer for the indented syntax, which is formatted CSS less its punctuation. */
function toSass(css: string): string {
  return css.replace(/^[ \t]*\}\r?\n/gm, '').replace(/( \{|;)(?=\r?$)/gm, '');
}
