import { code, commas, paragraphs } from '../../code';
import { camel, NamePool } from '../../naming';
import { stateDeclarations, stateLiteral } from '../../feature-parts/state';
import { isVoid, sampleConstant } from '../../feature-parts/types';
import type { Task, ViewModelPlan } from './model';

export function viewModelFile({ name, State, fields, tasks }: ViewModelPlan): string {
  const hasState = fields.length > 0;
  const store = code`
    private readonly store = liveState(initial);

    readonly state = this.store.asReadonly();
  `;
  const methods = code`
    update(changes: Partial<${State}>): void {
      this.store.patch(changes);
    }

    reset(): void {
      this.store.patch(initial);
    }
  `;
  return code`
    ${hasState && stateDeclarations(State, fields)}

    @Injectable()
    export class ${name} extends ViewModel {
      ${hasState && store}
      ${tasks.map(taskMembers)}

      ${hasState && methods}
    }
  `;
}

function taskMembers({ kind, member, inputMember, useCase, input }: Task): string {
  return code`
    ${inputMember && `readonly ${inputMember} = liveData<${input.text}>();`}
    readonly ${member} = ${kind}(inject(${useCase})${inputMember && `, { input: this.${inputMember} }`});
  `;
}

export function viewModelSpec(plan: ViewModelPlan): string {
  const { name, fields, tasks } = plan;
  const variables = new NamePool([
    'viewModel',
    'input',
    'output',
    'setUp',
    ...tasks.map(({ useCase }) => useCase),
  ]);
  const fakes = new Map(
    [...new Set(tasks.map(({ useCase }) => useCase))].map((useCase) => [
      useCase,
      variables.claim(camel(useCase), 'Fake'),
    ]),
  );
  const setUp = code`
    function setUp() {
      ${[...fakes].map(([useCase, fake]) => `const ${fake} = fakeUseCase(${useCase});`)}
      const { viewModel } = testViewModel(${name}, {
        providers: [${commas([...fakes.values()].map((fake) => `${fake}.provider`))}],
      });
      return { ${commas('viewModel', [...fakes.values()])} };
    }
  `;
  return code`
    describe('${name}', () => {
      ${paragraphs(
        tasks.length > 0 && setUp,
        fields.length > 0 && stateTests(plan),
        tasks.map((task) => taskTests(task, fakes.get(task.useCase) ?? '')),
      )}
    });
  `;
}

function stateTests({ name, fields, tasks }: ViewModelPlan): string {
  const arrange = `const { viewModel } = ${tasks.length ? 'setUp()' : `testViewModel(${name})`};`;
  const [first, ...others] = fields;
  const changed = stateLiteral([{ ...first, empty: first.sample }, ...others], 'empty');
  return code`
    it('changes the fields that it is given', () => {
      ${arrange}

      viewModel.update(${stateLiteral([first], 'sample')});

      expect(viewModel.state.value()).toEqual(${changed});
    });

    it('resets its state', () => {
      ${arrange}
      viewModel.update(${stateLiteral(fields, 'sample')});

      viewModel.reset();

      expect(viewModel.state.value()).toEqual(${stateLiteral(fields, 'empty')});
    });
  `;
}

function taskTests({ kind, member, inputMember, input, output }: Task, fake: string): string {
  const [takes, gives] = [!isVoid(input), !isVoid(output)];
  const start = code`
    ${takes && sampleConstant('input', input)}
    const { viewModel, ${fake} } = setUp();

    ${inputMember && `viewModel.${inputMember}.set(input);`}
    ${kind === 'command' && `void viewModel.${member}.run(${takes ? 'input' : ''});`}
    await flush();
  `;
  return code`
    it('${kind === 'query' ? 'loads' : 'runs'} ${member}', async () => {
      ${gives && sampleConstant('output', output)}
      ${start}
      expect(viewModel.${member}.isLoading()).toBe(true);
      await ${fake}.lastCall.resolve(${gives && 'output'});

      ${takes && `expect(${fake}.lastCall.input).toBe(input);`}
      expect(viewModel.${member}.${gives ? 'value()).toBe(output' : "status()).toBe('success'"});
    });

    it('holds the failure of ${member}', async () => {
      ${start}
      await ${fake}.lastCall.fail('network');

      expect(viewModel.${member}.failure()?.kind).toBe('network');
    });
  `;
}
