import { code, paragraphs } from '../../../../code';
import type { Feature } from '../../model/feature';
import { controlKind } from '../../model/inputs';

const fill = code`
  fill(id: string, value: string): void {
    const input = this.find<HTMLInputElement>(\`#\${id}\`);
    input.value = value;
    input.dispatchEvent(new Event('input'));
  }
`;

const choose = code`
  choose(id: string, index: number): void {
    const select = this.find<HTMLSelectElement>(\`#\${id}\`);
    select.selectedIndex = index;
    select.dispatchEvent(new Event('change'));
  }
`;

const dialogStandIn = code`
  // jsdom has a dialog element, but cannot open or close it.
  this.root.querySelectorAll('dialog').forEach((dialog) => {
    dialog.showModal = () => dialog.setAttribute('open', '');
    dialog.close = () => dialog.removeAttribute('open');
  });
`;

/** What the page specs share. It uses no test runner, so the specs suit them all. */
export function pageDriver({ names, sources, has, modes, inputs }: Feature): string {
  const { Stem, stem } = names;
  const types = modes.length > 0 || (!sources.list && Boolean(sources.detail));
  const hasSelect = inputs.some(({ field }) => controlKind(field) === 'select');
  const hasDialog = has.delete && Boolean(sources.detail);

  return code`
    import ${stem}Routes from '../${names.kebab}.routes';

    /** Works the ${names.label} pages as a user would, through the real router. */
    export class ${Stem}PageDriver {
      private constructor(private readonly harness: RouterTestingHarness) {}

      static async open(url: string, repository: ${Stem}Repository): Promise<${Stem}PageDriver> {
        replaceProvider(${Stem}Repository, repository);
        TestBed.configureTestingModule({
          providers: [provideRouter([{ path: '${names.kebab}', children: ${stem}Routes }])],
        });
        const page = new ${Stem}PageDriver(await RouterTestingHarness.create(url));
        await page.settle();
        return page;
      }

      get url(): string {
        return TestBed.inject(Router).url;
      }

      get text(): string {
        return this.root.textContent ?? '';
      }

      find<E extends HTMLElement>(selector: string): E {
        const element = this.root.querySelector<E>(selector);
        if (!element) {
          throw new Error(\`The page has no \${selector}.\`);
        }
        return element;
      }

      /** Clicks the link or button with this text, and waits for what follows. */
      async click(text: string): Promise<void> {
        ${hasDialog && "const scope = this.root.querySelector('dialog[open]') ?? this.root;"}
        const targets = Array.from(${hasDialog ? 'scope' : 'this.root'}.querySelectorAll<HTMLElement>('a, button'));
        const target = targets.find(({ textContent }) => textContent?.trim() === text);
        if (!target) {
          throw new Error(\`The page has no link or button "\${text}".\`);
        }
        target.click();
        await this.settle();
      }

      ${paragraphs(types && fill, hasSelect && choose)}

      private async settle(): Promise<void> {
        await this.harness.fixture.whenStable();
        await flush();
        ${hasDialog && dialogStandIn}
      }

      private get root(): HTMLElement {
        return this.harness.fixture.nativeElement as HTMLElement;
      }
    }
  `;
}
