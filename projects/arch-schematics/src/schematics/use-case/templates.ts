import { code, commas, paragraphs, quote } from '../../code';
import { isVoid } from '../../feature-parts/types';
import type { Call } from './call';
import type { UseCasePlan } from './model';
import type { TopicUse } from './topic';

const bases = { async: 'UseCase', sync: 'SyncUseCase', stream: 'StreamUseCase' };
const topicBases = { reads: 'ReadUseCase', changes: 'WriteUseCase' };

export function useCaseFiles(plan: UseCasePlan): Record<string, string> {
  const { kind, file, name, input, output, interfaces, dependencies, call, topicUse } = plan;
  if (kind === 'background') return backgroundFiles(plan);
  const injected = dependencies.map(
    (each) =>
      // Protected until it is used, since `noUnusedLocals` refuses a private member that is not.
      `${each === call?.owner ? 'private' : 'protected'} readonly ${each.member} = inject(${each.name});`,
  );
  return {
    [`${file}.ts`]: code`
      ${paragraphs(interfaces)}

      @Injectable()
      export class ${name} extends ${topicUse ? topicBases[topicUse.method] : bases[kind]}<${input.text}, ${output.text}> {
        ${topicUse?.method === 'reads' && `protected override readonly transferKey = ${quote(`${topicUse.owner}.${name}`)};`}
        ${injected}

        ${paragraphs(topicUse && topicsMethod(topicUse), call ? delegation(plan, call) : ownAnswer(plan))}
      }
    `,
  };
}

function topicsMethod({ method, parameter, topics }: TopicUse): string {
  return code`
    protected ${method}(${parameter}): Topics {
      return ${topics};
    }
  `;
}

function delegation({ input, output }: UseCasePlan, call: Call): string {
  const all = call.parameters.map(({ name }) => name);
  const given = call.parameters.filter(({ type }) => type).map(({ name }) => name);
  const parameters = commas(
    given.length > 0 && `${given.length > 1 ? `{ ${commas(given)} }` : given[0]}: ${input.text}`,
    all.length > given.length && [
      given.length === 0 && '_input: void',
      '{ abortSignal }: RunContext',
    ],
  );
  return code`
    protected execute(${parameters}): ${wrapped(call.returns, output.text)} {
      return this.${call.owner.member}.${call.name}(${commas(all)});
    }
  `;
}

function ownAnswer({ kind, input, output, answer }: UseCasePlan): string {
  const returns = kind === 'async' ? 'Promise' : kind === 'stream' ? 'Observable' : 'value';
  const value = answer === 'input' ? 'input' : output.empty;
  const body =
    answer === 'notFound'
      ? failing(returns, "new Failure('notFound')")
      : `return ${giving(returns, isVoid(output) && kind === 'async' ? '' : `${value}`)};`;
  return code`
    protected execute(${answer === 'input' && `input: ${input.text}`}): ${wrapped(returns, output.text)} {
      ${body}
    }
  `;
}

function backgroundFiles(plan: UseCasePlan): Record<string, string> {
  const { file, name, work, input, output, interfaces, answer } = plan;
  const stem = file.replace(/\.use-case$/, '');
  const notFound = code`
    // A worker cannot load Angular, so an error with a kind stands for a Failure.
    throw Object.assign(new Error('Not found.'), { kind: 'notFound' });
  `;
  return {
    [`${file}.ts`]: code`
      @Injectable()
      export class ${name} extends BackgroundUseCase<${input.text}, ${output.text}> {
        protected readonly execute = ${work};

        protected async createWorker(): Promise<Worker> {
          const { launchWorker } = await import('./${stem}.launcher');
          return launchWorker();
        }
      }
    `,
    [`${stem}.work.ts`]: code`
      ${paragraphs(interfaces)}

      /** Runs in a Web Worker, so it must import nothing of Angular. */
      export function ${work}(${answer === 'input' && `input: ${input.text}`}): ${output.text} {
        ${answer === 'notFound' ? notFound : `return ${answer === 'input' ? 'input' : output.empty};`}
      }
    `,
    [`${stem}.worker.ts`]: `serveUseCase(${work});`,
    [`${stem}.launcher.ts`]: code`
      /** Loaded only when a worker is needed, because Jest cannot parse \`import.meta\`. */
      export function launchWorker(): Worker {
        return new Worker(new URL('./${stem}.worker', import.meta.url), { type: 'module' });
      }
    `,
  };
}

function wrapped(returns: Call['returns'], type: string): string {
  return returns === 'value' ? type : `${returns}<${type}>`;
}

/** The expression that gives `value` in the way that a method returns. */
export function giving(returns: Call['returns'], value: string): string {
  return { value, Promise: `Promise.resolve(${value})`, Observable: `of(${value})` }[returns];
}

/** The statement that fails in the way that a method returns. */
export function failing(returns: Call['returns'], failure: string): string {
  return {
    value: `throw ${failure};`,
    Promise: `return Promise.reject(${failure});`,
    Observable: `return throwError(() => ${failure});`,
  }[returns];
}
