import { releaseOf } from '../compatibility/releases';
import { surfaceOf } from '../compatibility/surface';
import { typeChanges } from '../compatibility/surface/type-changes';

/** `[a→b]` is `a` in the release and `b` today. `X` and `Y` are names of the case's own. */
type Case = [what: string, declarations: string];

const takes = 'export function fX(x: X): void';
const gives = 'export function fX(): X';

// prettier-ignore
const breaks: [...Case, told: string][] = [
  ['a narrower parameter', 'export function X(a: string[ | number→]): void', 'X(#1) no longer takes number'],
  ['a narrower parameter of a method', 'export class X { m(a: string[ | null→]): void }', 'X.m(#1) no longer takes null'],
  ['a narrower parameter of a constructor', 'export class X { constructor(a: [string→1]) }', 'X(#1) was string, and is 1'],
  ['a parameter that is no longer optional', 'export function X(a[?→]: unknown): void', 'X(#1) is newly required'],
  ['a new required parameter', 'export function X([→a: 1]): void', 'X(#1) is newly required'],
  ['a lost rest parameter', 'export function X([...a: Array<1>→a?: 1]): void', 'X(#2) is gone'],
  ['a lost overload', 'export function X(a: 1): 1; [export function X(a: 2): 2→]', 'X(#1) was 2, and is 1'],
  ['a wider result', 'export function X(): string[→ | undefined]', 'X() may now be undefined'],
  ['a result that is now awaited', 'export function X(): [string→Promise<string>]', 'X() was string, and is Promise<string>'],
  ['a wider value in a promise of a signal', 'export function X(): Promise<Signal<1[→ | 2]>>', 'X() may now be 2'],
  ['a signal that is no longer writable', 'export const X: [Writable→]Signal<1>', 'X.set is gone'],
  ['a result that may no longer be changed', 'export function X(): [→Readonly]Array<1>', 'X() was 1[], and is readonly 1[]'],
  ['a shorter tuple', 'export function X(): [Pair→Single]', 'X() was Pair, and is Single'],
  ['a member that is now read-only', `interface X { [→readonly] a: 1 } ${gives}`, 'X.a has become readonly'],
  ['a member of a result that is now optional', `interface X { a[→?]: 1 } ${gives}`, 'X.a has become optional'],
  ['a new kind of event', `type X = { type: 'a' }[→ | { type: 'b' }]; ${gives}`, 'X may now be { type: "b"; }'],
  ['a new required option', `interface X { a?: 1; [→b: 1] } ${takes}`, 'X.b is new and required'],
  ['an option that is now required', `interface X { a[?→]: 1 } ${takes}`, 'X.a has become required'],
  ['a new method of what a callback returns', 'interface X { [→m(): void] } export function fX(make: () => X): void', 'X.m is new and required'],
  ['a new member of an interface that no signature names', 'export interface X { [→a: 1] }', 'X.a is new and required'],
  ['a wider argument of a callback', 'export function X(on: (a: 1[→ | 2]) => void): void', 'X(#1)(#1) may now be 2'],
  ['an argument that a callback no longer gets', 'export function X(on: ([a: 1→]) => void): void', 'X(#1)(#1) is no longer passed'],
  ['a narrower result of a callback', 'export function X(on: () => 1[ | 2→]): void', 'X(#1)() no longer takes 2'],
  ['a new abstract member', 'export abstract class X { [→protected abstract m(): void] }', 'X.m is newly abstract'],
  ['one in a base class that is not exported', 'abstract class Y { [→abstract m(): void] } export abstract class X extends Y {}', 'X.m is newly abstract'],
  ['a member that is now abstract', 'export abstract class X { [→abstract] m(): void }', 'X.m is newly abstract'],
  ['a class that is now abstract', 'export [→abstract] class X {}', 'X has become abstract'],
  ['a narrower result of an abstract method', 'export abstract class X { protected abstract m(): 1[ | 2→] }', 'X.m() no longer takes 2'],
  ['a wider argument of a hook', 'export abstract class X { protected on?(a: 1[→ | 2]): void }', 'X.on(#1) may now be 2'],
  ['a removed type parameter of a type', 'export interface X<A[, B = 1→]> { a: A }', 'X has lost <B>'],
  ['a removed type parameter of a function', 'export function X<A[, B→]>(a: A): A', 'X() has lost <B>'],
  ['a new type parameter with no default', 'export type X[→<A>] = 1', 'X<A> needs a default'],
  ['one more in a generic function', 'export function X<A[→, B]>(a: A): A', 'X()<B> needs a default'],
  ['a lost default', 'export class X<A[ = 1→]> {}', 'X<A> needs a default'],
  ['another default', 'export class X<A = [1→2]> {}', "X<A>'s default was 1, and is 2"],
  ['a narrower bound', 'export function X<A[→ extends object]>(a: A): A', 'X()<A> was unknown, and is object'],
  ['swapped type parameters', 'export function X<[A, B→B, A]>(a: A): B', 'X(#1) was A, and is A'],
  ['another argument of a generic type', 'interface Y<A> { a: A } export function X(): Y<[1→2]>', 'X().a was 1, and is 2'],
  ['a change deep in a type that holds itself', `interface X { next?: X; a: { b: [1→2] } } ${gives}`, 'X.a.b was 1, and is 2'],
  ['another value in a record', 'export function X(a: Record<string, 1[ | 2→]>): void', 'X(#1)[] no longer takes 2'],
  ['another conditional type', 'export type X<A> = A extends 1 ? 1 : [2→3]', 'X was A extends 1 ? 1 : 2, and is A extends 1 ? 1 : 3'],
  ['a narrower input', 'export class X { a: InputSignal<1[ | 2→]> }', 'X.a no longer takes 2'],
  ['an input that is now required', 'export class X { static ɵdir: Dir<X, "x", never, { "a": { "alias": "a"; "required": [false→true]; }; }, {}> }', 'X newly requires the input a'],
  ['a type that does not resolve', 'export function X(): [1→Missing]', 'X() was 1, and is Missing'],
];

// prettier-ignore
const additions: Case[] = [
  ['a wider parameter', 'export function X(a: string[→ | number]): void'],
  ['a new optional parameter', 'export function X([→a?: 1]): void'],
  ['a new overload', '[→export function X<A>(a: 2, b: A): A;] export function X(a: 1): 1'],
  ['a narrower result', 'export function X(): Promise<1[ | 2→]>'],
  ['a result where there was none', 'export function X(): [void→1]'],
  ['a signal that is now writable', 'export const X: [→Writable]Signal<1>'],
  ['a new member of a result', `interface X { a: 1; [→b: 1] } ${gives}`],
  ['a new member of a class', `export class X { [→b(): 1] } ${takes}`],
  ['a new member of a handle', `interface Handle { [→b: 1] } type X = Handle; ${takes}`],
  ['a new option, and a new value of an old one', `export interface X { a?: 1[→ | 2]; [→b?: 1] } ${takes}`],
  ['a new argument of a callback', 'export function X(on: ([→a: 1]) => void): void'],
  ['a richer context for an abstract method', 'interface Y { a: 1 } interface YY extends Y { b: 1 } export abstract class X { protected abstract m(c: [Y→YY]): void }'],
  ['a new optional hook', 'export abstract class X { [→protected on?(): void] }'],
  ['an abstract member that gets a body', 'export abstract class X { protected [abstract→] m(): void }'],
  ['a new type parameter with a default', 'export interface X<A[→, B = 1]> { a: A; b: [1→B] } export function fX<A>(x: X<A>): X<A>'],
  ['a function that becomes generic', 'export function X[→<A extends string>](a: [string→A]): void'],
  ['a renamed type parameter', 'export function X<[A→B]>(a: [A→B]): Array<[A→B]>'],
  ['a renamed type that is not exported', 'interface [Y→YY] { a: 1 } export function X(a: [Y→YY]): [Y→YY]'],
  ['a brand that stays', `const Y: unique symbol; interface X { readonly «Y»: true } ${takes}`],
];

const prelude = `
  import { InputSignal, Signal, WritableSignal, ɵɵDirectiveDeclaration as Dir } from '@angular/core';
  type Pair = [1, 2];
  type Single = [1];`;

/** All cases share one compilation, each under names that end in its index. */
function changesByCase(cases: [...Case, ...unknown[]][]) {
  const text = cases
    .map(([, each], index) => each.replace(/\b(f?X|YY?)\b/g, `$1_${index}_`))
    .join(';\n');
  const [released, current] = ['$1', '$2'].map((side) => {
    const code = text.replace(/\[([^[\]]*)→([^[\]]*)\]/g, side).replace(/«(\w+)»/g, '[$1]');
    return { 'api/arch-lib.api.md': `\`\`\`ts${prelude}${code};\`\`\`` };
  });
  const changes = typeChanges(released, current, ['Handle']);
  return {
    all: changes,
    of: (index: number) =>
      changes
        .filter((line) => line.includes(`_${index}_`))
        .map((line) => line.replace(/_\d+_/g, '')),
  };
}

describe('the comparison of types', () => {
  let changes: ReturnType<typeof changesByCase>;
  beforeAll(() => void (changes = changesByCase(breaks)));

  it.each(breaks.map(([what, , told], index) => ({ what, told, index })))(
    'refuses $what',
    ({ told, index }) => {
      expect(changes.of(index)).toContain(told);
    },
  );

  it('lets additions pass', () => {
    expect(changesByCase(additions).all).toEqual([]);
  });

  it("follows a release's own types across entry points", () => {
    const released = surfaceOf(releaseOf('0.2.0'));
    // prettier-ignore
    const edits = [
      ['', 'export interface PolicyHooks<I, O> {', '$& onEnd(): void;', 'PolicyHooks.onEnd is new and required'],
      ['', "'finish' | 'cancel'", "'finish'", 'CommandOptions.onLeave no longer takes "cancel"'],
      ['', 'readonly pending: Signal<readonly I[]>', 'readonly pending: Signal<readonly unknown[]>', 'Command.pending was I, and is unknown'],
      ['', 'interface Query<T, F = Failure> extends Task<T, F> {', '$& more(): void;'],
      ['-cache', 'abstract changes(input: I): Topics', '$&; abstract name: string', 'WriteUseCase.name is newly abstract'],
      ['-forms', 'isDirty(): boolean;', '$& reset(): void;', 'FormAdapter.reset is new and required'],
      ['-router', 'input?: UserChangeOptions): Promise<boolean', '$& | undefined', 'UserChange.run() may now be undefined'],
    ];
    const current = { ...released };
    for (const [entryPoint, from, to] of edits) {
      const file = `api/arch-lib${entryPoint}.api.md`;
      expect(current[file]).toContain(from);
      current[file] = current[file].replace(from, to);
    }

    const found = typeChanges(released, current, []);

    expect(found).toEqual(expect.arrayContaining(edits.flatMap((edit) => edit.slice(3))));
    expect(found.join()).not.toContain('more');
  });

  it('promises nothing of the private entry point', () => {
    const [released, current] = ['1', '2'].map((type) => ({
      'api/arch-lib-private.api.md': `\`\`\`ts export const a: ${type};\`\`\``,
      'api/arch-lib-ui.api.md': `\`\`\`ts export const b: ${type};\`\`\``,
    }));
    expect(typeChanges(released, current, [])).toEqual(['b was 1, and is 2']);
  });
});
