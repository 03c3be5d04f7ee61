import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { validate } from '../../../../options';
import { featureSettings, type FeatureSpec } from '../../../../spec/feature-spec';
import type { Project } from '../../../../workspace';
import { schematicDefaults } from '../../../../workspace/schematic-defaults';
import type { Settings } from '../../../../workspace/workspace-file';
import { type EarlierFeature, earlierFeatures, featureIn } from './earlier-features';
import { formsChoice } from './forms-choice';
import type { KitChoice, KitKey, KitName } from './kit-choice';
import { uiChoice } from './ui-choice';

export { uiChoice };

const choices: readonly KitChoice<KitKey>[] = [uiChoice, formsChoice];

export const kitKeys = choices.map(({ key }) => key);

interface Chosen<Key extends KitKey> {
  readonly kit: KitName<Key>;
  /** Why, where the user did not ask for it and may not expect it. */
  readonly note?: string;
}

/** The spec with its kits named, so that its saved copy keeps them whatever the workspace becomes. */
export function withKits(
  project: Project,
  { home, folder }: { home: string; folder: string },
  spec: FeatureSpec,
): { spec: FeatureSpec; notes: string[] } {
  if (spec.layers && !spec.layers.includes('presentation')) return { spec, notes: [] };
  const own = featureIn(project, folder)?.settings;
  const chosen = choices.map((choice) => {
    const asked = spec[choice.key] ?? kitIn(own, choice);
    return { choice, ...(asked ? { kit: asked } : defaultKit(project, home, choice)) };
  });
  for (const { choice, kit } of chosen) assertUsable(project, choice, kit);
  return {
    spec: { ...spec, ...Object.fromEntries(chosen.map(({ choice, kit }) => [choice.key, kit])) },
    notes: chosen.flatMap(({ note }: Chosen<KitKey>) => note ?? []),
  };
}

/** The kit of the workspace's defaults, or else of its earlier features, or else that suits it. */
export function defaultKit<Key extends KitKey>(
  project: Project,
  home: string,
  choice: KitChoice<Key>,
): Chosen<Key> {
  const configured = configuredKit(project, choice);
  if (configured) return { kit: configured };

  const suited = choice.suited(project);
  const model = leadingFeature(project, earlierFeatures(project, home), choice);
  if (model && model.kit !== suited) {
    const name = posix.basename(model.folder);
    return { kit: model.kit, note: note(choice, model.kit, `as "${name}" does`, suited) };
  }
  const isNews = !model && suited !== choice.original;
  const reason = 'which suits this workspace';
  return { kit: suited, note: isNews ? note(choice, suited, reason, choice.original) : undefined };
}

function assertUsable<Key extends KitKey>(
  project: Project,
  choice: KitChoice<Key>,
  kit: KitName<Key>,
): void {
  const obstacle = choice.obstacle(project, kit);
  if (obstacle) throw new SchematicsException(`--${choice.key} ${kit}: ${obstacle}`);
}

function note({ key }: { key: KitKey }, kit: string, reason: string, other: string): string {
  return `The pages use --${key} ${kit}, ${reason}. The other choice is --${key} ${other}.`;
}

/** The defaults of `feature` hold for every schematic that writes pages. */
function configuredKit<Key extends KitKey>(
  { workspace, name, isNx }: Project,
  { key }: KitChoice<Key>,
): KitName<Key> | undefined {
  const value = schematicDefaults(workspace, name, 'feature')[key];
  const place = `"${key}" in the defaults of arch-lib:feature, in ${isNx ? 'nx' : 'angular'}.json`;
  return validate(featureSettings[key], value, () => place) as KitName<Key> | undefined;
}

/** A feature with the kit that most of them have, of those that the workspace can still use. */
function leadingFeature<Key extends KitKey>(
  project: Project,
  features: readonly EarlierFeature[],
  choice: KitChoice<Key>,
): { folder: string; kit: KitName<Key> } | undefined {
  const usable = features
    .map(({ folder, settings }) => ({ folder, kit: kitIn(settings, choice) ?? choice.original }))
    .filter(({ kit }) => !choice.obstacle(project, kit));
  const suited = choice.suited(project);
  // A tie goes to the kit that suits the workspace.
  const votes = (kit: KitName<Key>): number =>
    usable.filter((each) => each.kit === kit).length + (kit === suited ? 0.5 : 0);
  return usable.sort((a, b) => votes(b.kit) - votes(a.kit)).at(0);
}

function kitIn<Key extends KitKey>(
  settings: Settings | undefined,
  { key }: KitChoice<Key>,
): KitName<Key> | undefined {
  return featureSettings[key].safeParse(settings?.[key]).data as KitName<Key> | undefined;
}
