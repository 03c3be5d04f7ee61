import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { nearest } from '../../../../options/nearest';
import type { FeatureSpec } from '../../../../spec/feature-spec';
import type { Project } from '../../../../workspace';
import { generateCommand } from '../../../../workspace/commands';
import { projectsBeside } from '../../../../workspace/project';
import { appliedSpec } from '../../saved/saved-spec';
import { featureFolders, folderOf, isFeatureFolder } from './feature-folders';
import { nestedParents } from './nested-parents';
import { refProblem } from './ref-problem';
import type { RelatedFeature, RelatedFeatures } from './related-feature';
import { releasedSpec, type Unreadable } from './released-spec';

export { folderOf };

/** The feature of this name: one of those being generated, or one in the project. */
export function findFeature(
  project: Project,
  home: string,
  name: string,
  batch: readonly FeatureSpec[] = [],
): RelatedFeature | undefined {
  const found = new Features(project, home, batch).find(name);
  return typeof found === 'string' ? undefined : found;
}

/** Whether a ref to this name would be accepted. */
export function canReferTo(project: Project, home: string, name: string): boolean {
  return typeof new Features(project, home, []).target(name) !== 'string';
}

/** The features that the refs of `spec` name. One that is missing or of no use is refused. */
export function findRelated(
  project: Project,
  home: string,
  spec: FeatureSpec,
  batch: readonly FeatureSpec[] = [],
): RelatedFeatures {
  const features = new Features(project, home, [spec, ...batch]);
  const names = new Set((spec.fields ?? []).flatMap(({ feature }) => feature ?? []));
  return new Map([
    ...[...names].map((name): [string, RelatedFeature] => {
      const target = features.target(name);
      if (typeof target === 'string') throw new SchematicsException(`ref(${name}): ${target}`);
      return [name, target];
    }),
    ...nestedParents(spec, (name) => features.find(name)),
  ]);
}

class Features {
  constructor(
    private readonly project: Project,
    private readonly home: string,
    private readonly batch: readonly FeatureSpec[],
  ) {}

  /** The feature that a ref points at, or why there is none. */
  target(name: string): RelatedFeature | string {
    const found = this.find(name);
    if (found === undefined) return this.unknown(name);
    if (typeof found === 'string') return found;
    const problem = refProblem(this.project, found, !this.batch.includes(found.spec));
    return problem === undefined ? found : unusable(found.folder, problem);
  }

  find(name: string): RelatedFeature | Unreadable | undefined {
    const usual = folderOf(this.home, name);
    if (this.planned().includes(usual) || isFeatureFolder(this.project, usual)) {
      return this.read(usual);
    }
    const folders = this.all().filter((folder) => folder.endsWith(folderOf('/', name)));
    if (folders.length < 2) return folders.length ? this.read(folders[0]) : undefined;
    const choices = folders.map((folder) => this.nameOf(folder));
    return `Several features have that name. Write one of: ${choices.join(', ')}.`;
  }

  private read(folder: string): RelatedFeature | Unreadable {
    const spec = this.batch[this.planned().indexOf(folder)] ?? appliedSpec(this.project, folder);
    if (spec) return { spec, folder };
    const read = releasedSpec(this.project, folder);
    return typeof read === 'string'
      ? unusable(folder, read)
      : { spec: { ...read, name: this.nameOf(folder) }, folder, isReleased: true };
  }

  private unknown(name: string): string {
    const { project } = this;
    const other = projectsBeside(project)
      .filter((each) => each.name !== project.name)
      .find((each) => featureFolders(each).some((folder) => folder.endsWith(folderOf('/', name))));
    if (other) {
      return `That feature is in the project "${other.name}", and a ref cannot leave "${project.name}".`;
    }
    const names = this.all().map((folder) => this.nameOf(folder));
    const match = nearest(name, [...names, ...names.map((each) => posix.basename(each))]);
    return (
      `There is no feature "${name}". ${match === undefined ? '' : `Did you mean "${match}"? `}` +
      `Generate it first: ${generateCommand(project, 'feature', { name })}\n` +
      'For two features that refer to each other, leave one ref out, and add it with --update once both exist.'
    );
  }

  private planned(): string[] {
    return this.batch.map(({ name }) => folderOf(this.home, name));
  }

  private all(): string[] {
    return [...new Set([...this.planned(), ...featureFolders(this.project)])];
  }

  /** The name by which a ref finds the feature in `folder`. */
  private nameOf(folder: string): string {
    const { codeRoot, sourceRoot } = this.project;
    const base = [this.home, codeRoot].find((each) => folder.startsWith(`${each}/`));
    return posix.relative(base ?? sourceRoot, folder);
  }
}

function unusable(folder: string, cause: string): string {
  return `Nothing can refer to the feature in ${folder.slice(1)}. ${cause}`;
}
