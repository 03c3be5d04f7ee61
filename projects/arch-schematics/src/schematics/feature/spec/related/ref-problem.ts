import { mountedPath, type Project } from '../../../../workspace';
import { fileIn, isNested, type RelatedFeature } from './related-feature';

/** Why no ref can point at a feature, if so. `isWritten` is false for one that is being generated. */
export function refProblem(
  project: Project,
  { spec, folder }: RelatedFeature,
  isWritten: boolean,
): string | undefined {
  if (isNested(spec)) {
    const parents = spec.fields?.filter(({ fromRoute }) => fromRoute).map(({ name }) => name);
    return `It is nested, so an id does not find a record without ${parents?.join(' and ')}. Hold the id in a string or a number field.`;
  }
  if (spec.methods && !spec.methods.some((method) => /^(get|watch)/.test(method))) {
    return 'It has no use case that reads a record or the list. Give it the method get or getList.';
  }
  if (!isWritten && spec.layers?.every((layer) => layer === 'domain')) {
    return 'It would have no repository to read from. Give it its data layer.';
  }

  const path = isWritten ? mountedPath(project, fileIn(folder, '.routes.ts')) : undefined;
  const param = path?.find((segment) => segment.startsWith(':'));
  return (
    param &&
    `It is mounted at /${path?.join('/')}, and a link to it would have no value for ${param}. Move it with --parent, or hold the id in a string or a number field.`
  );
}
