import { camel, NamePool, pascal } from '../../naming';
import { invalid } from '../../feature-parts/options';
import type { Part } from '../../feature-parts/part';
import { defaultState, readState, type StateField } from '../../feature-parts/state';
import { baseOf, type Symbols } from '../../feature-parts/symbols';
import { isVoid, type Type, typeFromSource } from '../../feature-parts/types';
import { isRootService } from '../feature/files/domain/service';

export interface ViewModelPlan {
  readonly name: string;
  readonly State: string;
  readonly fields: readonly StateField[];
  readonly tasks: readonly Task[];
}

export interface Task extends UseCase {
  readonly kind: 'query' | 'command';
  readonly member: string;
  /** The member that holds a query's input, if it has one. */
  readonly inputMember: string | undefined;
}

interface UseCase {
  readonly useCase: string;
  /** Whether the app's root provides it, as it does a feature's own. */
  readonly isProvided: boolean;
  readonly input: Type;
  readonly output: Type;
}

interface Wishes {
  readonly state?: string;
  readonly queries?: readonly string[];
  readonly commands?: readonly string[];
}

const ownMembers = `constructor store state update reset canLeave onInit onReady onStart onStop
  onResume onPause onTransitionEnd onDispose`.split(/\s+/);

export function planViewModel({ name, symbols }: Part, wishes: Wishes): ViewModelPlan {
  const members = new NamePool(ownMembers, () => false);
  const task = (kind: Task['kind'], reference: string): Task => {
    const found = readUseCase(reference, kind === 'query' ? 'queries' : 'commands', symbols);
    const verb = kind === 'query' ? /^(Get|Find|Load|Watch)(?=[A-Z])/ : '';
    const wanted = camel(found.useCase.replace(verb, '').replace(/(?<=.)UseCase$/, ''));
    const member = members.claim(wanted, pascal(kind));
    const hasInput = kind === 'query' && !isVoid(found.input);
    const inputMember = hasInput ? members.claim(`${member}Input`, 'Value') : undefined;
    return { ...found, kind, member, inputMember };
  };
  const tasks = [
    ...[...new Set(wishes.queries)].map((reference) => task('query', reference)),
    ...[...new Set(wishes.commands)].map((reference) => task('command', reference)),
  ];
  const state = wishes.state ?? (tasks.length ? undefined : defaultState);
  const fields = state === undefined ? [] : readState(state, symbols);
  const names = symbols.pool();
  return {
    name: names.claim(`${pascal(name)}ViewModel`, 'Class'),
    State: names.claim(`${pascal(name)}State`, 'Model'),
    fields,
    tasks,
  };
}

function readUseCase(reference: string, key: string, symbols: Symbols): UseCase {
  const found = symbols.find(reference, key);
  const base = baseOf(found);
  if (base.name === 'SyncUseCase') {
    throw invalid(key, `${found.name} is synchronous and needs no task. Call it in a computed().`);
  }
  if (base.name === 'WriteUseCase' && key === 'queries') {
    throw invalid(key, `${found.name} is a write, which a query would repeat. Use --commands.`);
  }
  if (!/^(Read|Write|Stream|Background)?UseCase$/.test(base.name ?? '')) {
    throw invalid(
      key,
      `${found.name} does not extend UseCase, ReadUseCase, WriteUseCase, StreamUseCase or BackgroundUseCase.`,
    );
  }
  const [input, output] = base.types.slice(0, 2).map((type) => typeFromSource(type, symbols));
  const isProvided = isRootService(found.declaration?.getText() ?? '');
  if (input && output) return { useCase: found.name, isProvided, input, output };
  throw invalid(
    key,
    `The input and output types of ${found.name} cannot be imported. Give each a name and export it.`,
  );
}
