import ts from 'typescript';
import { isReported } from './report-program';
import {
  areAlike,
  argumentsOf,
  arityOf,
  hasModifier,
  isDeferred,
  isMapped,
  isOptional,
  membersOf,
  nameOf,
  withoutNoInfer,
} from './type-facts';

/** A value that goes `out` to the program may narrow, and one that comes `in` from it may widen. */
export type Flow = 'out' | 'in';

const opposite = (flow: Flow) => (flow === 'out' ? 'in' : 'out');

/** Puts a released and a current thing in the order of what is given and what is expected. */
const directed = <T>(old: T, now: T, flow: Flow) => (flow === 'out' ? [now, old] : [old, now]);

/** The arguments of any other type from a library go the same way as the type itself. */
function flowsInto(name: string, flow: Flow): Flow[] {
  if (name.startsWith('InputSignal')) return [opposite(flow)];
  return ['WritableSignal', 'ModelSignal'].includes(name) ? ['out', 'in'] : [flow];
}

/**
 * Compares released types with current ones, and gives a line for each break. The compiler's own
 * test will not do: it lets a method's parameters narrow, and takes two copies of a class, a unique
 * symbol or a conditional type for strangers.
 */
export class TypeComparison {
  /** The current type parameter that stands in the place of each released one. */
  private readonly twins = new Map<ts.Type, ts.Type>();
  /** What each type parameter that released code does not know is taken to be. */
  private readonly fallbacks = new Map<ts.Type, ts.Type>();
  private readonly reached = new Set<ts.Symbol | ts.Type>();
  /** The named types whose comparison is under way, to end those that hold themselves. */
  private readonly open = new Set<string>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly handles: ReadonlySet<string>,
  ) {}

  hasReached(old: ts.Type) {
    return this.reached.has(nameOf(old) ?? old);
  }

  types(path: string, released: ts.Type, current: ts.Type, flow: Flow): string[] {
    const old = withoutNoInfer(released);
    const now = this.fallbacks.get(withoutNoInfer(current)) ?? withoutNoInfer(current);
    const name = nameOf(old);
    this.reached.add(name ?? old);
    if (old === now || this.twins.get(old) === now) return [];
    if (!name || name.name !== nameOf(now)?.name) return this.shapes(path, old, now, flow);

    const key = `${name.name} ${flow}`;
    const isOurs = isReported(name.declarations![0]);
    if (!isOurs && isMapped(old) && !isDeferred(old)) return this.shapes(path, old, now, flow);
    // The members of a class are compared once, where it is exported.
    const isOpaque =
      name.flags & ts.SymbolFlags.Class || (flow === 'in' && this.handles.has(name.name));
    if (!isOurs || isOpaque || this.open.has(key)) {
      return flowsInto(name.name, flow).flatMap((each) =>
        this.pairwise(path, argumentsOf(old), argumentsOf(now), each),
      );
    }

    // With equal arguments, a change is the named type's own, and is told under its name.
    const isItsOwn = this.checker.typeToString(old) === this.checker.typeToString(now);
    this.open.add(key);
    const changes = this.shapes(isItsOwn ? name.name : path, old, now, flow);
    this.open.delete(key);
    return changes;
  }

  members(path: string, old: ts.Symbol, now: ts.Symbol, flow: Flow) {
    const [given, expected] = directed(old, now, flow);
    if (isOptional(given) && !isOptional(expected)) {
      return [`${path} has become ${flow === 'in' ? 'required' : 'optional'}`];
    }
    const [wasFixed, isFixed] = [old, now].map((each) =>
      hasModifier(each, ts.ModifierFlags.Readonly),
    );
    if (flow === 'out' && isFixed && !wasFixed && !(old.flags & ts.SymbolFlags.Method)) {
      return [`${path} has become readonly`];
    }
    const [before, after] = [old, now].map((each) => this.checker.getTypeOfSymbol(each));
    return this.types(path, before, after, flow);
  }

  /** `isInferred` says that no released code can have named the type arguments. */
  typeParameters(
    path: string,
    old: readonly ts.Type[],
    now: readonly ts.Type[],
    flow: Flow,
    isInferred = false,
  ) {
    const unknown = this.checker.getUnknownType();
    const boundOf = (type: ts.Type) => this.checker.getBaseConstraintOfType(type) ?? unknown;
    now.forEach((after, index) => {
      this.fallbacks.delete(after);
      if (old[index]) this.twins.set(old[index], after);
      else this.fallbacks.set(after, after.getDefault() ?? boundOf(after));
    });
    const changes = old.slice(now.length).map(({ symbol }) => `${path} has lost <${symbol.name}>`);
    now.forEach((after, index) => {
      const [before, at] = [old.at(index), `${path}<${after.symbol.name}>`];
      const [was, is] = [before?.getDefault(), after.getDefault()];
      if (!is && (was || (!before && !isInferred))) changes.push(`${at} needs a default`);
      if (was && is && this.text(was) !== this.text(is))
        changes.push(this.differs(`${at}'s default`, was, is));
      if (before) changes.push(...this.types(at, boundOf(before), boundOf(after), opposite(flow)));
    });
    return changes;
  }

  private shapes(path: string, old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [given, expected] = directed(old, now, flow);
    const unless = (fits: boolean) => (fits ? [] : [this.differs(path, old, now)]);
    const isObject = ({ flags }: ts.Type) =>
      flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);

    if (expected.flags & ts.TypeFlags.Unknown || given.flags & ts.TypeFlags.Never) return [];
    // A report's type that does not resolve is `any`, and would fit everything.
    if ((old.flags | now.flags) & ts.TypeFlags.Any) return unless(false);
    if (given.isUnion() || expected.isUnion()) return this.unions(path, old, now, flow);
    if (isDeferred(old) || isDeferred(now)) return unless(this.text(old) === this.text(now));
    if (!isObject(old) || !isObject(now))
      return unless(this.checker.isTypeAssignableTo(given, expected));

    if (old.isIntersection() && now.isIntersection() && old.types.length === now.types.length) {
      const changes = this.pairwise(path, old.types, now.types, flow);
      if (!changes.length || old.types.some((each) => isDeferred(each) || !isObject(each)))
        return changes;
    }
    if (
      [old, now].every((each) => this.checker.isArrayType(each) || this.checker.isTupleType(each))
    ) {
      const [givenLength, expectedLength] = [given, expected].map((each) =>
        this.checker.getTypeOfSymbol(each.getProperty('length')!),
      );
      const keepsWrites = !expected.getProperty('push') || !!given.getProperty('push');
      if (!keepsWrites || !this.checker.isTypeAssignableTo(givenLength, expectedLength))
        return unless(false);
      return this.pairwise(path, argumentsOf(old), argumentsOf(now), flow);
    }
    return [...this.objects(path, old, now, flow)];
  }

  /** Each choice that may be given must fit one that is expected. */
  private unions(path: string, old: ts.Type, now: ts.Type, flow: Flow) {
    const [given, expected] = directed(old, now, flow).map((type) =>
      type.isUnion() ? type.types : [type],
    );
    return given.flatMap((choice) => {
      const tries = [];
      // Its likely counterparts first, so that other types are not walked as if they were.
      const counterparts = expected.filter((each) => each === choice || areAlike(each, choice));
      for (const other of new Set([...counterparts, ...expected])) {
        const [before, after] = flow === 'out' ? [other, choice] : [choice, other];
        const changes = this.types(path, before, after, flow);
        if (!changes.length) return [];
        tries.push(changes);
      }
      if (counterparts.length === 1) return tries[0];
      const verb = flow === 'out' ? 'may now be' : 'no longer takes';
      return [`${path} ${verb} ${this.checker.typeToString(choice)}`];
    });
  }

  private *objects(path: string, old: ts.Type, now: ts.Type, flow: Flow) {
    const [before, after] = [membersOf(old), membersOf(now)];
    for (const [name, member] of before) {
      const current = after.get(name);
      if (current) yield* this.members(`${path}.${name}`, member, current, flow);
      else if (flow === 'out') yield `${path}.${name} is gone`;
    }
    for (const [name, member] of flow === 'in' ? after : []) {
      if (!before.has(name) && !isOptional(member)) yield `${path}.${name} is new and required`;
    }

    const [oldValues, newValues] = [old.getStringIndexType(), now.getStringIndexType()];
    if (oldValues && newValues) yield* this.types(`${path}[]`, oldValues, newValues, flow);
    else if (oldValues) yield this.differs(path, old, now);

    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const [was, is] = [old, now].map((type) => this.checker.getSignaturesOfType(type, kind));
      const [given, expected] = directed(was, is, flow);
      for (const [index, wanted] of expected.entries()) {
        const tries = given.map((offered) => {
          const [first, second] = flow === 'out' ? [wanted, offered] : [offered, wanted];
          return this.signatures(path, first, second, flow);
        });
        if (tries.every((changes) => changes.length))
          yield* tries[index] ?? tries[0] ?? [this.differs(path, old, now)];
      }
    }
  }

  private signatures(path: string, old: ts.Signature, now: ts.Signature, flow: Flow) {
    const changes = this.typeParameters(
      `${path}()`,
      old.typeParameters ?? [],
      now.typeParameters ?? [],
      flow,
      !old.typeParameters,
    );
    const [callee, caller] = directed(arityOf(old), arityOf(now), flow);
    if (callee.least > caller.least)
      changes.push(
        `${path}(#${callee.least}) is ${flow === 'out' ? 'newly required' : 'no longer passed'}`,
      );
    if (flow === 'out' && callee.most < caller.most)
      changes.push(`${path}(#${callee.most + 1}) is gone`);

    const count = Math.min(
      callee.most,
      caller.most,
      Math.max(old.parameters.length, now.parameters.length),
    );
    for (let index = 0; index < count; index++) {
      const [before, after] = [old, now].map((each) => each.getTypeParameterAtPosition(index));
      changes.push(...this.types(`${path}(#${index + 1})`, before, after, opposite(flow)));
    }

    const results = [old.getReturnType(), now.getReturnType()] as const;
    const isIgnored = directed(...results, flow)[1].flags & ts.TypeFlags.Void;
    return isIgnored ? changes : [...changes, ...this.types(`${path}()`, ...results, flow)];
  }

  private pairwise(path: string, old: readonly ts.Type[], now: readonly ts.Type[], flow: Flow) {
    return old
      .slice(0, now.length)
      .flatMap((each, index) => this.types(path, each, now[index], flow));
  }

  private text(type: ts.Type) {
    return this.checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );
  }

  private differs(path: string, old: ts.Type, now: ts.Type) {
    const print = (type: ts.Type) =>
      isDeferred(type) ? this.text(type) : this.checker.typeToString(type);
    return `${path} was ${print(old)}, and is ${print(now)}`;
  }
}
