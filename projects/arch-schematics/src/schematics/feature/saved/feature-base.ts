import type { SourceFile } from '../../../code';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { oncePerRun, readConventions } from '../../../workspace';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { readTraits } from '../spec/app-traits';
import type { Base } from './base-file';
import { ownRelease } from './own-release';
import { asStored } from './saved-spec';

/** Generated texts before Prettier, by their paths in the tree. */
export type Texts = ReadonlyMap<string, string>;

export const basePath = (folder: string): string => `${folder}/feature.base`;

export function textsOf(files: readonly SourceFile[]): Texts {
  return new Map(files.map(({ path, content }) => [path, content]));
}

/** Without what Prettier may change. Texts that differ in this differ once they are formatted too. */
export function withoutLayout(text: string): string {
  return text.replace(/[\s,;()'"|]/g, '');
}

/** Whose a planned file is: the feature's, that of one that it refers to, or the whole app's. */
export function ownerOf({ folder, model }: FeaturePlan, path: string): 'own' | 'other' | 'app' {
  const owners = [folder, ...model.targets.flatMap((each) => (each.isSelf ? [] : each.folder))];
  // One feature's folder may lie in another's.
  const [nearest] = owners
    .filter((each) => path.startsWith(`${each}/`))
    .sort((a, b) => b.length - a.length);
  return nearest === undefined ? 'app' : nearest === folder ? 'own' : 'other';
}

/** What writes a file today. Line endings are left out, since they differ between checkouts. */
export const todaysOrigin = oncePerRun((project): Pick<Base, 'release' | 'traits'> => {
  const traits = { ...readConventions(project), lineEnding: undefined, ...readTraits(project) };
  return { release: ownRelease(), traits: JSON.parse(JSON.stringify(traits)) as Base['traits'] };
});

export function toBase(
  { release, traits }: Pick<Base, 'release' | 'traits'>,
  spec: FeatureSpec,
  folder: string,
  texts: Texts,
): Base {
  const files = [...texts].map(([path, text]) => [path.slice(folder.length + 1), text] as const);
  return { release, traits, spec: asStored(spec), files: Object.fromEntries(files) };
}

export function textsIn({ files }: Base, folder: string): Texts {
  return new Map(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}
