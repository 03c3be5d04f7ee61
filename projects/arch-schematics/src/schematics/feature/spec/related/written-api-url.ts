import ts from 'typescript';
import type { Project } from '../../../../workspace';
import { findAll, Sources } from '../../../../workspace/syntax/sources';
import type { Names } from '../names';

/** The base URL in the files that were generated before, if it is still a plain text. */
export function writtenApiUrl(
  project: Project,
  { names }: { readonly names: Names },
  folder: string,
): string | undefined {
  const file = new Sources(project).file(`${folder}/data/${names.kebab}-api-url.ts`);
  return (file ? findAll(file, ts.isArrowFunction) : [])
    .map(({ body }) => body)
    .find(ts.isStringLiteralLike)?.text;
}
