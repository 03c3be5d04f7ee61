import { code, commas } from '../../code';

interface Scope {
  readonly name: string;
  readonly label: string;
  readonly providers: readonly string[];
  /** The ViewModel that is generated with it, if any. */
  readonly viewModel: string | undefined;
  readonly dependencies: readonly string[];
  readonly keep: boolean;
}

export function scopeFile({ name, label, providers, dependencies, keep }: Scope): string {
  return code`
    export const ${name} = defineScope({
      name: '${label}',
      providers: [${commas(providers)}],
      ${dependencies.length > 0 && `dependencies: [${commas(dependencies)}],`}
      ${keep && 'keep: true,'}
    });
  `;
}

export function scopeSpec({ name, viewModel, dependencies, keep }: Scope): string {
  const shares = code`
    it('gives its pages the same ViewModel', () => {
      const [first, second] = [openPage(), openPage()];

      expect(first.injector.get(${viewModel})).toBe(second.injector.get(${viewModel}));
    });
  `;
  const opens = code`
    it('opens the scopes that it depends on', () => {
      openPage();

      ${dependencies.map((each) => `expect(TestBed.inject(SharedScopes).isOpen(${each})).toBe(true);`)}
    });
  `;
  const closes = code`
    it('closes after its last page', async () => {
      const scopes = TestBed.inject(SharedScopes);
      const [first, second] = [openPage(), openPage()];

      first.dispose();
      await flush();
      expect(scopes.isOpen(${name})).toBe(true);

      second.dispose();
      await flush();
      expect(scopes.isOpen(${name})).toBe(false);
    });
  `;
  const stays = code`
    it('stays open until it is closed by hand', async () => {
      const scopes = TestBed.inject(SharedScopes);

      openPage().dispose();
      await flush();
      expect(scopes.isOpen(${name})).toBe(true);

      scopes.close(${name});
      expect(scopes.isOpen(${name})).toBe(false);
    });
  `;
  return code`
    describe('${name}', () => {
      function openPage() {
        return createScope({ providers: [provideScope(${name})], injector: TestBed.inject(Injector) });
      }

      ${viewModel && shares}

      ${dependencies.length > 0 && opens}

      ${keep ? stays : closes}
    });
  `;
}
