import { code, commas, literal, onPush, quote } from '../../code';
import { fileName, pageClass, pageSelector, sentence } from '../../naming';
import type { Part } from '../../feature-parts/part';
import type { Frame } from '../feature/files/kits/frames/frame';
import { importsOf } from '../feature/files/kits/import-signs';
import type { PageClasses } from '../feature/files/kits/ui/page-classes';
import type { Param } from './params';

export interface PagePlan extends Pick<Part, 'name' | 'conventions'> {
  /** The path of the route above it, and its own. */
  readonly parentPath: readonly string[];
  readonly path: readonly string[];
  readonly params: readonly Param[];
  readonly frame: Frame;
  readonly classes: PageClasses;
  readonly pathName: string;
  readonly viewModel: string;
}

export function pathFile({ pathName, parentPath, path, params }: PagePlan): string {
  const types = (key: string, listed: readonly Param[]): string | false =>
    listed.length > 0 &&
    `${key}: { ${commas(listed.map(({ name, type }) => `${name}: ${type}`))} }`;
  const options = commas(
    types(
      'params',
      params.filter(({ name }) => path.includes(`:${name}`)),
    ),
    types(
      'query',
      params.filter(({ isQuery }) => isQuery),
    ),
  );
  const declare = parentPath.length
    ? `routePath(${quote(parentPath.join('/'))}).child`
    : 'routePath';
  return `export const ${pathName} = ${declare}(${commas(quote(path.join('/')), options && `{ ${options} }`)});`;
}

export function routesFile({ name, conventions, viewModel }: PagePlan): string {
  return code`
    export default [
      scopedRoute({
        path: '',
        title: '${sentence(name)}',
        providers: [provideViewModel(${viewModel})],
        component: ${pageClass(conventions, name)},
      }),
    ] satisfies Routes;
  `;
}

export function viewModelFile({ name, viewModel, pathName, params }: PagePlan): string {
  return code`
    @Injectable()
    export class ${viewModel} extends ViewModel {
      ${params.length > 0 && `private readonly route = ${pathName}.signals();`}

      readonly title = '${sentence(name)}';
      ${params.some(({ isQuery }) => !isQuery) && 'readonly params = this.route.params;'}
      ${params.some(({ isQuery }) => isQuery) && 'readonly query = this.route.query;'}
    }
  `;
}

export function componentFile(plan: PagePlan): string {
  const { name, conventions, frame, viewModel } = plan;
  const file = fileName(conventions, name, 'page');
  const imports = importsOf(templateFile(plan), frame.imports);
  return code`
    @Component({
      selector: '${pageSelector(conventions, name)}',
      ${imports.length > 0 && `imports: [${commas(imports)}],`}
      templateUrl: './${file}.html',
      ${frame.host}
      ${onPush(conventions)}
    })
    export class ${pageClass(conventions, name)} {
      protected readonly vm = inject(${viewModel});
    }
  `;
}

export function templateFile({ frame, classes, params }: PagePlan): string {
  const row = ({ name, isQuery, isList }: Param): string => code`
    <dt>${sentence(name)}</dt>
    <dd>{{ vm.${isQuery ? 'query' : 'params'}.${name}()${isList && "?.join(', ')"}${isQuery && " ?? 'None'"} }}</dd>
  `;
  const title = '{{ vm.title }}';
  const content = code`
    ${frame.unlessInBar(`<div class="${classes.heading}">\n<h1>${title}</h1>\n</div>`)}

    ${params.length > 0 && [`<dl class="${classes.details}">`, params.map(row), '</dl>']}
  `;
  return frame.page({ title }, content);
}

export function specFile(plan: PagePlan, routesImport: string): string {
  const { name, conventions, pathName, parentPath, path, params } = plan;
  const [inPath, inQuery] = [false, true].map((wanted) =>
    params.filter(({ isQuery }) => isQuery === wanted),
  );
  const values = (listed: readonly Param[]): string =>
    literal(
      Object.fromEntries(
        listed.map((each) => [each.name, each.isList ? [each.sample] : each.sample]),
      ),
    );
  const link = `${pathName}.link(${inPath.length ? values(inPath) : ''})`;
  const fullLink = inQuery.length
    ? `${pathName}.link(${values(inPath)}, { query: ${values(inQuery)} })`
    : link;
  const showsParams = code`
    it('shows its params', async () => {
      const page = await open(${fullLink});

      const shown = Array.from(page.querySelectorAll('dd'), (value) => value.textContent.trim());
      expect(shown).toEqual(${literal(params.map(({ sample }) => String(sample)))});
    });
  `;
  return code`
    describe('${pageClass(conventions, name)}', () => {
      async function open(link: UrlTree): Promise<HTMLElement> {
        const routes: Routes = [{ path: ${quote([...parentPath, ...path].join('/'))}, loadChildren: () => import('${routesImport}') }];
        TestBed.configureTestingModule({ providers: [provideRouter(routes)] });
        const harness = await RouterTestingHarness.create(link.toString());
        await flush();
        return harness.fixture.nativeElement as HTMLElement;
      }

      it('opens from its link', async () => {
        const page = await open(${link});

        expect(page.querySelector('h1')?.textContent).toBe('${sentence(name)}');
      });

      ${params.length > 0 && showsParams}
    });
  `;
}
