import { code, type Fragment, quote } from '../../../../code';
import type { ChildList } from '../../model/child-lists';
import type { Feature } from '../../model/feature';
import { specNameOf } from '../../model/relations';
import { useCaseNames } from '../domain/use-cases';

export function providersName({ names }: Pick<Feature, 'names'>): string {
  return `provide${names.Stem}Feature`;
}

/** What makes the feature's data reachable from anywhere. It imports no page, so those stay lazy. */
export function providersFile(
  feature: Feature,
  childLists: readonly ChildList[],
  listsUseCases: boolean,
  referrers: Fragment,
): string {
  return code`
    export function ${providersName(feature)}(): Provider[] {
      return [
        // The one place where the repository is chosen.
        ${repositoryProvider(feature)},
        ${listsUseCases && useCaseNames(feature).map((name) => `${name},`)}
        ${childLists.map((list) => `${childListProvider(list)},`)}
        ${referrers}
      ];
    }
  `;
}

export function repositoryProvider({ names: { Stem }, usesHttp }: Feature): string {
  return `{ provide: ${Stem}Repository, useExisting: ${usesHttp ? 'Http' : 'InMemory'}${Stem}Repository }`;
}

function childListProvider({ target, className, path }: ChildList): string {
  const load = `() => import('./${path}').then((m) => m.${className})`;
  return `provideRelated(${quote(specNameOf(target.spec))}, ${load})`;
}
