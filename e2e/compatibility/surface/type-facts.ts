import ts from 'typescript';

const objectFlagsOf = (type: ts.Type) =>
  type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;

/** The alias, interface or class that a type is an instance of. */
export function nameOf(type: ts.Type) {
  const isNamed =
    objectFlagsOf(type) & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  return type.aliasSymbol ?? (isNamed ? type.symbol : undefined);
}

export function argumentsOf(type: ts.Type) {
  if (type.aliasSymbol) return type.aliasTypeArguments ?? [];
  if (!(objectFlagsOf(type) & ts.ObjectFlags.Reference)) return [];
  const { target, typeArguments = [] } = type as ts.TypeReference;
  // The compiler may add the type of `this`.
  return typeArguments.slice(0, target.typeParameters?.length ?? 0);
}

export const withoutNoInfer = (type: ts.Type) =>
  type.flags & ts.TypeFlags.Substitution ? (type as ts.SubstitutionType).baseType : type;

export const isMapped = (type: ts.Type) => !!(objectFlagsOf(type) & ts.ObjectFlags.Mapped);

/** It depends on a type parameter in such a way that it has no members yet. */
export function isDeferred(type: ts.Type) {
  if (type.flags & ts.TypeFlags.Instantiable) return !(type.flags & ts.TypeFlags.TypeParameter);
  return isMapped(type) && !type.getProperties().length && !type.getStringIndexType();
}

export const hasModifier = ({ valueDeclaration }: ts.Symbol, flag: ts.ModifierFlags) =>
  !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & flag);

export const isOptional = (member: ts.Symbol) => !!(member.flags & ts.SymbolFlags.Optional);

/** By name, less the number that the compiler adds to a unique symbol's. Angular's own are left out. */
export const membersOf = (type: ts.Type) =>
  new Map(
    type
      .getProperties()
      .filter(({ name, flags }) => !name.startsWith('ɵ') && !(flags & ts.SymbolFlags.Prototype))
      .map((member) => [member.name.replace(/^__@(.*)@\d+$/, '[$1]'), member]),
  );

/** How many arguments a call needs, and how many it may have. */
export function arityOf({ parameters }: ts.Signature) {
  const nodes = parameters.map(
    ({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration | undefined,
  );
  return {
    least: nodes.filter((node) => !node?.questionToken && !node?.dotDotDotToken).length,
    most: nodes.at(-1)?.dotDotDotToken ? Infinity : nodes.length,
  };
}

/** Whether two choices of a union are likely to be two versions of one thing. */
export function areAlike(one: ts.Type, other: ts.Type) {
  if (nameOf(one) || nameOf(other)) return nameOf(one)?.name === nameOf(other)?.name;
  const isCallable = (type: ts.Type) => type.getCallSignatures().length > 0;
  return (
    !!(one.flags & other.flags & ts.TypeFlags.StructuredType) &&
    isCallable(one) === isCallable(other)
  );
}
