import { code, type Fragment, member, paragraphs } from '../../../../code';
import { titleField } from '../../model/display';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { sampleId, validSample } from '../../model/samples';
import { type PageKind, pageName } from '../presentation/page';
import { shortLength } from '../presentation/value';
import { listUrl } from './pages-file';

export function test(name: string, body: Fragment): string {
  return `it('${name}', async () => {\n${code`${body}`}\n});`;
}

/** A page's spec, over a repository that holds the two samples. */
export function pageSpec(feature: Feature, kind: PageKind, ...tests: Fragment[]): string {
  const { Stem, first } = feature.names;
  return code`
    describe('${pageName(feature, kind)}', () => {
      let repository: InMemory${Stem}Repository;

      beforeEach(() => {
        repository = new InMemory${Stem}Repository();
        repository.records = [${first}, second${Stem}];
      });

      ${paragraphs(tests)}
    });
  `;
}

/** The statement that opens the feature at a path below its root. */
export function open({ names }: Feature, path = ''): string {
  return `const page = await open${names.Stem}Page('${path}', repository);`;
}

export function expectUrl(feature: Feature, path = ''): string {
  return `expect(page.url).toBe('${listUrl(feature)}${path}');`;
}

export function firstPath(feature: Feature): string {
  return `/${sampleId(feature.id, 0)}`;
}

/** The expression for a sample's title, as text. */
export function titleOf(
  feature: Feature,
  sample: 'first' | 'second',
  title: Field = titleField(feature),
): string {
  const value = member(
    sample === 'first' ? feature.names.first : `second${feature.names.Stem}`,
    title.name,
  );
  const { length } = String(validSample(title, sample === 'first' ? 0 : 1));
  if (title !== feature.id && length > shortLength)
    return `new ArchShortPipe().transform(${value})`;
  return title.itemType === 'string' && !title.optional && !title.nullable
    ? value
    : `String(${value})`;
}

/** The statement that makes a method of the repository fail. */
export function failWith(method: string, failure: string): string {
  return `repository.${method} = () => throwError(() => ${failure});`;
}
