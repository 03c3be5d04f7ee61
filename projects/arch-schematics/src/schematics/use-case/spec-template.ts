import { code, commas } from '../../code';
import { isVoid, sampleConstant } from '../../feature-parts/types';
import type { Call } from './call';
import type { UseCasePlan } from './model';
import { failing, giving } from './templates';

export function useCaseSpec(plan: UseCasePlan): string {
  const { name, kind, input, dependencies, call } = plan;
  const unused = dependencies
    .filter((each) => each !== call?.owner)
    .map((each) => `{ provide: ${each.name}, useValue: {} }`);
  const run = `TestBed.inject(${name}).run(${isVoid(input) ? '' : 'input'})`;
  return code`
    describe('${name}', () => {
      ${!isVoid(input) && sampleConstant('input', input)}

      function run() {
        TestBed.configureTestingModule({ providers: [${commas(name, unused)}] });
        return ${kind === 'stream' ? `firstValueFrom(${run})` : run};
      }

      ${call ? delegationTests(plan, call) : answerTest(plan)}
    });
  `;
}

function test({ kind }: UseCasePlan, title: string, arrange: string, assert: string): string {
  const isAsync = kind !== 'sync';
  return code`
    it('${title}', ${isAsync && 'async '}() => {
      ${arrange}

      const result = ${isAsync && 'await '}run();

      ${assert}
    });
  `;
}

function delegationTests(plan: UseCasePlan, call: Call): string {
  const { output } = plan;
  const { owner, name, returns, parameters } = call;
  const given = parameters.filter(({ type }) => type);
  const expected = parameters.map((each) =>
    !each.type ? 'true' : given.length > 1 ? `input.${each.name}` : 'input',
  );
  const recorded =
    given.length < parameters.length
      ? 'args.map((arg) => arg instanceof AbortSignal || arg)'
      : 'args';
  const reply = isVoid(output) ? (returns === 'Promise' ? '' : 'undefined') : 'output';
  const passes = test(
    plan,
    `gives what ${owner.name}.${name} gives`,
    code`
      ${!isVoid(output) && sampleConstant('output', output)}
      const calls: unknown[][] = [];
      replaceProvider(${owner.name}, {
        ${name}(...args: unknown[]) {
          calls.push(${recorded});
          return ${giving(returns, reply)};
        },
      });
    `,
    code`
      expect(calls).toEqual([[${commas(expected)}]]);
      expect(${isVoid(output) ? 'result.ok).toBe(true' : 'unwrap(result)).toBe(output'});
    `,
  );
  const fails = test(
    plan,
    'passes a failure on',
    code`
      const failure = new Failure('network');
      replaceProvider(${owner.name}, {
        ${name}() {
          ${failing(returns, 'failure')}
        },
      });
    `,
    'expect(result).toEqual({ ok: false, failure });',
  );
  return `${passes}\n\n${fails}`;
}

function answerTest(plan: UseCasePlan): string {
  const { output, answer } = plan;
  if (answer === 'notFound') {
    return test(
      plan,
      'finds nothing',
      '',
      "expect(result.ok || result.failure.kind).toBe('notFound');",
    );
  }
  if (isVoid(output)) return test(plan, 'succeeds', '', 'expect(result.ok).toBe(true);');
  const [title, value] =
    answer === 'input'
      ? ['gives its input back', 'input']
      : ['gives an empty result', output.empty];
  return test(plan, title, '', `expect(unwrap(result)).toEqual(${value});`);
}
