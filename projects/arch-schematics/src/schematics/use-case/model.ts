import ts from 'typescript';
import { type OptionsOf, suggest } from '../../options';
import { camel, fileName, NamePool, pascal, singular, wordsOf } from '../../naming';
import { invalid } from '../../feature-parts/options';
import type { Part } from '../../feature-parts/part';
import type { Symbols } from '../../feature-parts/symbols';
import { isVoid, readType, type Type, voidType } from '../../feature-parts/types';
import type definition from './definition';
import type { Call, Dependency } from './call';
import { type Method, methodsOf, readMethod } from './method';
import { findTopic, type TopicUse, useOfTopic } from './topic';

type Options = OptionsOf<typeof definition>;
type Kind = Options['kind'];

export interface UseCasePlan {
  readonly name: string;
  readonly kind: Kind;
  /** The file's name without its extension. */
  readonly file: string;
  /** The function that does a background use case's work. */
  readonly work: string;
  readonly input: Type;
  readonly output: Type;
  /** The interfaces that name an input or an output given as `{ … }`. */
  readonly interfaces: readonly string[];
  readonly dependencies: readonly Dependency[];
  readonly call: Call | undefined;
  /** The constant of the feature's topic, if the feature has one and this kind can join it. */
  readonly topic: string | undefined;
  readonly topicUse: TopicUse | undefined;
  /** Without a call: the input handed back, the output's neutral value, or a `notFound` failure. */
  readonly answer: 'input' | 'empty' | 'notFound';
}

const ownMembers = `constructor execute run perform runtime precondition postcondition onFailure
  failWith toFailure isStream reads changes watch freshFor keepFor transferKey`.split(/\s+/);

export function planUseCase(part: Part, options: Options): UseCasePlan {
  const { symbols } = part;
  const { kind } = options;
  const [input, output] = (['input', 'output'] as const).map((key) => {
    const text = options[key];
    return text === undefined ? undefined : readType(text, key, symbols);
  });
  const dependencies = readDependencies(options, symbols);
  const wanted = { kind, input, output };
  const call = namedCall(dependencies, wanted, symbols) ?? obviousCall(dependencies, wanted, part);
  const types = {
    input: input ?? call?.input ?? voidType,
    output: output ?? call?.output ?? voidType,
  };
  const topic = kind === 'async' ? findTopic(part) : undefined;
  const topicUse = topic && call && useOfTopic(part, topic, call);

  const names = symbols.pool('input', 'result', 'launchWorker');
  const name = names.claim(pascal(part.name), 'UseCase');
  const interfaces: string[] = [];
  const named = (type: Type, role: string): Type => {
    if (!/^\{ [^{}]+\}$/.test(type.text)) return type;
    const text = names.claim(`${pascal(part.name)}${role}`, 'Model');
    interfaces.push(`export interface ${text} ${type.text}`);
    return { ...type, text };
  };
  const isEcho = types.input.text === types.output.text && !isVoid(types.input);
  const namedInput = named(types.input, 'Input');
  return {
    name,
    kind,
    file: fileName(part.conventions, part.name, 'use-case'),
    work: names.claim(camel(part.name), 'Work'),
    input: namedInput,
    output: isEcho ? namedInput : named(types.output, 'Output'),
    interfaces,
    dependencies,
    call,
    topic: topic?.name,
    topicUse,
    answer: isEcho ? 'input' : types.output.empty ? 'empty' : 'notFound',
  };
}

function readDependencies({ inject, kind }: Options, symbols: Symbols): Dependency[] {
  if (inject?.length && kind === 'background') {
    throw invalid('inject', 'A worker has no injector. Pass what it needs in --input.');
  }
  const members = new NamePool(ownMembers, () => false);
  const dependencies = new Map<string, Dependency>();
  for (const given of inject ?? []) {
    const [, reference = given, method] = /^(.*)\.([\w$]+)$/.exec(given) ?? [];
    const found = symbols.find(reference, 'inject');
    const { name, declaration, from } = found;
    if (
      !from ||
      (declaration && !ts.isClassLike(declaration) && !ts.isVariableDeclaration(declaration))
    ) {
      throw invalid('inject', `${name} cannot be injected. Name a class or an InjectionToken.`);
    }
    if (dependencies.has(name)) throw invalid('inject', `${name} is given twice.`);
    dependencies.set(name, { ...found, method, member: members.claim(camel(name), 'Service') });
  }
  return [...dependencies.values()];
}

interface Wanted {
  readonly kind: Kind;
  readonly input: Type | undefined;
  readonly output: Type | undefined;
}

/** The call that `--inject Class.method` asks for. */
function namedCall(
  dependencies: readonly Dependency[],
  wanted: Wanted,
  symbols: Symbols,
): Call | undefined {
  const [owner, another] = dependencies.filter(({ method }) => method);
  if (another) throw invalid('inject', 'Name one method to call, not several.');
  if (!owner?.method) return undefined;

  const title = `${owner.name}.${owner.method}`;
  const known = methodsOf(owner).map(({ name }) => name.getText());
  if (!known.includes(owner.method)) {
    const advice = known.length ? suggest(owner.method, known) : `Pass ${owner.name} alone.`;
    throw invalid('inject', `No method ${title} is declared in the workspace. ${advice}`);
  }
  const method = readMethod(owner, owner.method, symbols);
  const problem = method
    ? misfit(method, wanted)
    : `is generic, overloaded, or not declared with exported types. Pass ${owner.name} alone.`;
  if (!method || problem) throw invalid('inject', `${title} ${problem}`);
  return { ...method, owner };
}

/** The method that the use case is named after, as `get-review` is after `ReviewRepository.get`. */
function obviousCall(
  dependencies: readonly Dependency[],
  wanted: Wanted,
  { name, symbols }: Part,
): Call | undefined {
  const words = wordsOf(name);
  const calls = dependencies.flatMap((owner) => {
    // Matching types alone would have `archive-product` call `delete`.
    const subject = wordsOf(owner.name).map(singular);
    const essence = (of: string[]): string =>
      of.filter((word) => !subject.includes(singular(word))).join();
    return methodsOf(owner)
      .map((method) => method.name.getText())
      .filter((method) => essence(words) && essence(wordsOf(method)) === essence(words))
      .flatMap((method) => readMethod(owner, method, symbols) ?? [])
      .filter((method) => !misfit(method, wanted))
      .map((method) => ({ ...method, owner }));
  });
  return calls.length === 1 ? calls[0] : undefined;
}

function misfit(method: Method, wanted: Wanted): string | undefined {
  if (wanted.kind === 'sync' && method.returns !== 'value') {
    return `answers later, which a sync use case cannot wait for.`;
  }
  if (wanted.kind === 'sync' && method.parameters.some(({ type }) => !type)) {
    return 'takes an AbortSignal, which a sync use case does not have.';
  }
  if (wanted.kind === 'stream' && method.returns !== 'Observable') {
    return 'gives no Observable, which a stream use case needs.';
  }
  const key = (['input', 'output'] as const).find(
    (each) => wanted[each] && wanted[each].text !== method[each].text,
  );
  return key && `has the ${key} ${method[key].text}. Leave out --${key}.`;
}
