import type { FeatureSpec } from '../../../../spec/feature-spec';
import type { Project } from '../../../../workspace';

export type KitKey = 'ui' | 'forms';

export type KitName<Key extends KitKey> = NonNullable<FeatureSpec[Key]>;

/** A setting that names a kit, and what a workspace has to say about it. */
export interface KitChoice<Key extends KitKey> {
  readonly key: Key;
  /** What features were written with before there was a choice. */
  readonly original: KitName<Key>;
  /** The kit for a workspace's first feature. */
  suited(project: Project): KitName<Key>;
  /** Why the workspace cannot use a kit, and what to do about that. */
  obstacle(project: Project, kit: KitName<Key>): string | undefined;
}
