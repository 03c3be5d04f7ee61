import { HostTree } from '@angular-devkit/schematics';
import { runSchematic, withFiles } from '../../../test/schematic-runner';

const workspace = (builder = '@angular/build:application') =>
  JSON.stringify({ projects: { shop: { root: '', architect: { build: { builder } } } } });

const app = withFiles(new HostTree(), {
  '/angular.json': workspace(),
  '/src/app/core/review.ts': `
    import { Money } from '@acme/money';
    export const MOODS = ['sad', 'glad'] as const;
    export enum Stars { One, Five }
    interface Owned { owner: string }
    export interface Dated { id: string; at: Date }
    export interface Review extends Dated {
      mood: (typeof MOODS)[number]; stars: Stars; replies: Review[]; parent: Review | null; note?: string;
    }
    export type ReviewDraft = Pick<Review, 'mood' | 'stars'>;
    export abstract class ReviewRepository {
      abstract get(id: string, signal?: AbortSignal): Promise<Review>;
      abstract watch(id: string): Observable<Review>;
      abstract update(id: string, changes: ReviewDraft): Observable<void>;
      abstract delete(id: string): Observable<void>;
      abstract price(review: Review): Money;
      abstract owner(): Owned;
      abstract first<T>(items: T[]): T;
    }`,
  '/src/app/a/item.ts': 'export interface Item { a: string }',
  '/src/app/b/item.ts': 'export interface Item { b: number }',
});

async function generate(options: object, tree = app) {
  const given = { name: 'act', ...options };
  const result = await runSchematic('use-case', given, tree);
  const read = (ending: string) =>
    result.tree.readText(`/src/app/${given.name}${ending}`).replace(/\s+/g, ' ');
  return { ...result, read };
}

describe('ng generate use-case', () => {
  it.each([
    [
      { name: 'get-review', inject: 'ReviewRepository' },
      'execute(id: string, { abortSignal }: RunContext): Promise<Review> { return this.reviewRepository.get(id, abortSignal); }',
    ],
    [
      { kind: 'stream', inject: 'ReviewRepository.watch' },
      'extends StreamUseCase<string, Review> {',
    ],
    [{ inject: 'ReviewRepository.update' }, 'execute({ id, changes }: ActInput): Observable<void>'],
    [{ kind: 'sync', inject: 'ReviewRepository.price' }, "import { Money } from '@acme/money';"],
    [{ input: 'Money', output: 'Money' }, 'return Promise.resolve(input);'],
    [{ kind: 'sync', output: '{ ids: string[]; top: Review | null }' }, '{ ids: [], top: null }'],
    [{ output: 'Review' }, "Promise.reject(new Failure('notFound'))"],
    [{ input: 'src/app/b/item#Item' }, "import { Item } from './b/item';"],
    [{ inject: '@acme/ui#Toasts' }, "import { Toasts } from '@acme/ui';"],
    [{ input: `'a#b' | "*/" /* x */` }, "UseCase<'a#b' | '*/', void>"],
    [{ name: 'review', output: 'Review[]' }, 'class ReviewUseCase extends'],
    [{ name: 'result' }, 'class ResultUseCase extends'],
  ])('writes for %j', async (options, text) => {
    expect((await generate(options)).read('.ts')).toContain(text);
  });

  it('does not guess a method from its types', async () => {
    const options = { name: 'archive-review', inject: 'ReviewRepository', input: 'string' };
    const { read, output } = await generate(options);

    expect(read('.ts')).not.toContain('delete');
    expect(output).toContain('Write its logic in ArchiveReview.execute()');
  });

  it('takes the nearest of two exports', async () => {
    const { tree } = await generate({ name: 'a/act', input: 'Item' });

    expect(tree.readText('/src/app/a/act.ts')).toContain("from './item'");
  });

  it('spells out a sample of an entity for the spec', async () => {
    const { read } = await generate({ input: '[Review, ReviewDraft]' });

    expect(read('.spec.ts')).toContain(
      "{ mood: 'glad', stars: Stars.Five, replies: [], parent: null, id: 'example', at: new Date('2025-03-14'), }, " +
        "{ mood: 'glad', stars: Stars.Five }",
    );
  });

  it('keeps import.meta and Angular apart for a worker, and warns under webpack', async () => {
    const webpack = workspace('@angular-devkit/build-angular:browser');
    const options = { kind: 'background', output: 'Review' };
    const { read, warnings } = await generate(options);

    expect(read('.ts')).toContain("await import('./act.launcher')");
    expect(read('.launcher.ts')).toContain("new URL('./act.worker', import.meta.url)");
    expect(read('.work.ts')).not.toMatch(/from '(@angular|arch-lib)/);
    expect(warnings).toEqual([]);
    const old = await generate(options, withFiles(app, { '/angular.json': webpack }));
    expect(old.warnings).toEqual([expect.stringContaining('webWorkerTsConfig')]);
  });

  it.each([
    [{ kind: 'steam' }, /--kind|kind.*allowed values/s],
    [{ input: 'string; alert(1)' }, /--input: .* is not a TypeScript type/],
    [{ output: 'Review<' }, /--output: .* is not a TypeScript type/],
    [{ input: 'any' }, /Write unknown for any/],
    [{ input: 'MOODS' }, /MOODS is a value/],
    [{ input: 'Reveiw' }, /No file in src exports or imports Reveiw/],
    [{ input: 'Item' }, /Write one of: src\/app\/a\/item#Item, src\/app\/b\/item#Item/],
    [{ input: 'src/app/a/item#Item', output: 'src/app/b/item#Item' }, /Two different things/],
    [{ input: 'src/app/a/item#Other' }, /item.ts does not export Other/],
    [{ input: '../../x#Other' }, /cannot be read/],
    [{ inject: 'Review' }, /Review cannot be injected/],
    [{ inject: 'ReviewRepository.updat' }, /Did you mean "update"/],
    [{ inject: 'ReviewRepository.first' }, /is generic, overloaded/],
    [{ inject: 'ReviewRepository.owner' }, /not declared with exported types/],
    [{ inject: 'ReviewRepository.get', input: 'number' }, /has the input string/],
    [{ inject: 'ReviewRepository.get', kind: 'sync' }, /answers later/],
    [{ inject: 'ReviewRepository.get', kind: 'stream' }, /gives no Observable/],
    [{ inject: 'ReviewRepository', kind: 'background' }, /A worker has no injector/],
  ])('refuses %j', async (options, message) => {
    await expect(generate(options)).rejects.toThrow(message);
  });
});
