import { member } from '../../../code';
import { fileName } from '../../../naming';
import { type Project, readText } from '../../../workspace';
import type { Feature } from '../model/feature';
import { specNameOf } from '../model/relations';
import { childLists } from '../model/child-lists';

/** A page of release 0.1.0 has no place for the records that refer to it, and is not ours to edit. */
export function noteReleasedDetails({ tree, logger }: Project, model: Feature): void {
  const targets = new Set(childLists(model).map(({ target }) => target));
  for (const { folder, names, spec, isReleased } of targets) {
    const page = `${folder}/presentation/detail/${fileName(model.conventions, `${names.kebab}-detail`, 'page')}.html`;
    if (!isReleased || !tree.exists(page) || readText(tree, page).includes('<arch-related'))
      continue;
    const key = member(names.one, spec.idName ?? 'id', { inTemplate: true });
    logger.info(
      `To list the ${model.names.labels} of each ${names.label}, add this after the </dl> in ${page.slice(1)}, ` +
        `and ArchRelated from arch-lib/list to that page's imports: <arch-related to="${specNameOf(spec)}" [key]="${key}" />`,
    );
  }
}
