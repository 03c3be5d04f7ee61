import { angularVersion } from './packages';
import { type Project, targetOptions, targetsOf } from './project';
import { type LineEnding, lineEndingOf, readText } from './text-file';
import { type Settings, workspacePath } from './workspace-file';

const styles = ['css', 'scss', 'sass', 'less', 'none'] as const;

/** How the project writes its code. Generated files follow it. */
export interface Conventions {
  /** The selector prefix, without its dash. May be empty. */
  readonly prefix: string;
  readonly style: (typeof styles)[number];
  /** As in `ng new`: `2016` is `app.component.ts`, and `2025` is `app.ts`. */
  readonly fileNameStyle: '2016' | '2025';
  readonly lineEnding: LineEnding;
  /** Whether the project's components are generated without specs. */
  readonly skipTests: boolean;
  /** Angular's major version. */
  readonly angular: number;
  /** What `ng generate service` puts on a class. */
  readonly serviceDecorator: 'Injectable' | 'Service';
}

export function readConventions(project: Project): Conventions {
  const { tree, config, codeRoot } = project;
  const defaults = defaultsOf(project, 'component');
  const angular = angularVersion(tree);
  const folder = tree.getDir(codeRoot);
  const files: readonly string[] = folder.subfiles;
  const sample = files.find((name) => name.endsWith('.ts'));
  const style = defaults['style'] ?? targetOptions(project, 'build')['inlineStyleLanguage'];
  const suffixed =
    defaults['type'] === undefined
      ? !files.includes('app.ts') && files.some((name) => /\.(component|module)\.ts$/.test(name))
      : defaults['type'] !== '';
  return {
    prefix: typeof defaults['prefix'] === 'string' ? defaults['prefix'] : (config.prefix ?? ''),
    style:
      styles.find((known) => known === style) ??
      styles.find((known) => files.some((name) => name.endsWith(`.${known}`))) ??
      'css',
    fileNameStyle: suffixed ? '2016' : '2025',
    lineEnding: lineEndingOf(
      readText(tree, sample ? `${codeRoot}/${sample}` : workspacePath(tree)),
    ),
    skipTests: defaults['skipTests'] === true || hasNoRunner(project),
    angular,
    serviceDecorator:
      angular < 22 || defaultsOf(project, 'service')['injectable'] === true
        ? 'Injectable'
        : 'Service',
  };
}

/** Nx leaves specs out of the build only in a project that was made with a test runner. */
function hasNoRunner(project: Project): boolean {
  const { isNx, tree, root } = project;
  return isNx && !tree.exists(`${root}/tsconfig.spec.json`) && !('test' in targetsOf(project));
}

/** What Angular's or Nx's generator would take from the workspace, in either spelling. */
function defaultsOf({ workspace, config }: Project, generator: string): Settings {
  return [workspace.schematics, config.schematics].reduce<Settings>(
    (merged, defaults) => ({
      ...merged,
      ...defaults?.[`@schematics/angular:${generator}`],
      ...(defaults?.['@schematics/angular']?.[generator] as Settings | undefined),
      ...defaults?.[`@nx/angular:${generator}`],
      ...(defaults?.['@nx/angular']?.[generator] as Settings | undefined),
    }),
    {},
  );
}
