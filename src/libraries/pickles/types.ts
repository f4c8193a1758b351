// The types of a pickle, as far as `LibraryType` can say them.
import { type Bounds, type LibraryType, type Path, type TypeParameter, packageMember } from '../declarations';
import { constantType } from './constants';
import { corrupt, Tag, type Entry, type Pickle } from './entries';
import { withoutPackageObject, type PathReader } from './paths';
import type { Scope } from './scope';
import { has, infoOf, isObjectClass, isRefinement, type PickledSymbol, type Symbols } from './symbols';

const UNKNOWN: LibraryType = { kind: 'unknown' };

/** A signature taken apart: its type parameters, the entry of what follows them, and the scope in there. */
export interface Parameterized {
  readonly parameters: readonly TypeParameter[];
  readonly rest: number;
  readonly scope: Scope;
}

function isScalaType(type: LibraryType, name: string): boolean {
  return type.kind === 'member' && type.name === name && type.prefix.kind === 'package' && type.prefix.name === 'scala';
}

/** The length of a path that means the same in every scope; nothing for any other. */
function staticLength(path: Path): number | undefined {
  if (path.kind === 'package') return path.name.length;
  const before = path.kind === 'term' ? staticLength(path.prefix) : undefined;
  return before === undefined || path.kind !== 'term' ? undefined : before + path.name.length;
}

export class TypeReader {
  /** Most types are plain names of classes, and a class's methods mention the same few. */
  private readonly plainNames = new Map<number, { readonly type: LibraryType; readonly length: number }>();

  constructor(
    private readonly pickle: Pickle,
    private readonly symbols: Symbols,
    private readonly paths: PathReader,
  ) {}

  /** The type of a value. Only among type arguments can a wildcard stand, so here it gives way to its bound. */
  at(index: number, scope: Scope): LibraryType {
    const type = this.argumentAt(index, scope);
    return type.kind === 'wildcard' ? (type.upper ?? packageMember('scala', 'Any')) : type;
  }

  /** `isLambda` gives each parameter a name that hides no other, since the compiler's own lambdas reuse names. */
  parameterized(index: number, outer: Scope, isLambda = false): Parameterized {
    const { symbols, rest } = this.splitParameters(index);
    let scope = outer;
    const named = symbols.map((symbol) => {
      const name = isLambda ? unusedName(symbol, scope) : writtenName(symbol);
      scope = scope.with(symbol, { kind: 'parameter', name });
      return { symbol, name };
    });
    return { parameters: named.map(({ symbol, name }) => this.parameter(symbol, name, scope)), rest, scope };
  }

  boundsAt(index: number, scope: Scope): Bounds {
    const entry = this.pickle.entry(index);
    if (entry.tag !== Tag.bounds) return { upper: this.at(index, scope) };
    const [lower, upper] = [this.at(entry.number(), scope), this.at(entry.number(), scope)];
    return { ...(!isScalaType(lower, 'Nothing') && { lower }), ...(!isScalaType(upper, 'Any') && { upper }) };
  }

  /** The `A` of `A*`. */
  elementOfRepeated(index: number, scope: Scope): LibraryType | undefined {
    const entry = this.pickle.entry(index);
    if (entry.tag !== Tag.typeRef) return undefined;
    const [, symbol, element] = entry.remainingNumbers();
    if (symbol === undefined || element === undefined || !isRepeated(this.symbols.at(symbol))) return undefined;
    return this.at(element, scope);
  }

  private splitParameters(index: number): { symbols: PickledSymbol[]; rest: number } {
    if (this.pickle.tagOf(index) !== Tag.polyType) return { symbols: [], rest: index };
    const entry = this.pickle.entry(index);
    const rest = entry.number();
    return { symbols: entry.remainingNumbers().map((each) => this.symbols.at(each)), rest };
  }

  private parameter(symbol: PickledSymbol, name: string, outer: Scope): TypeParameter {
    return this.pickle.nested(() => {
      const { parameters, rest, scope } = this.parameterized(infoOf(symbol), outer);
      const variance = has(symbol, 'covariant') ? '+' : has(symbol, 'contravariant') ? '-' : '';
      return { name, variance, parameters, ...this.boundsAt(rest, scope) };
    });
  }

  private argumentAt(index: number, scope: Scope): LibraryType {
    const known = this.plainNames.get(index);
    if (known) {
      this.pickle.spend(known.length);
      return known.type;
    }
    return this.pickle.nested(() => {
      const entry = this.pickle.entry(index);
      switch (entry.tag) {
        case Tag.typeRef:
          return this.reference(index, entry, scope);
        case Tag.thisType:
        case Tag.singleType:
        case Tag.superType:
          return this.singleton(index, scope);
        case Tag.constantType:
          return this.constant(this.pickle.entry(entry.number()), scope);
        case Tag.refinedType:
          return this.refined(entry, scope);
        case Tag.annotatedType:
        case Tag.existentialType:
          return this.argumentAt(entry.number(), scope);
        case Tag.polyType:
          return this.lambda(index, scope);
        case Tag.bounds:
          return { kind: 'wildcard', ...this.boundsAt(index, scope) };
        case Tag.noType:
        case Tag.noPrefix:
        case Tag.methodType:
        case Tag.classInfo:
          return UNKNOWN;
        default:
          throw corrupt('a type is missing');
      }
    });
  }

  private constant(entry: Entry, scope: Scope): LibraryType {
    if (entry.tag === Tag.classLiteral)
      return { kind: 'applied', base: packageMember('java.lang', 'Class'), args: [this.at(entry.number(), scope)] };
    if (entry.tag !== Tag.enumConstant) return constantType(this.pickle, entry);
    const { owner } = this.symbols.at(entry.number());
    return owner === undefined ? UNKNOWN : this.classType(owner, scope);
  }

  private singleton(index: number, scope: Scope): LibraryType {
    const path = this.paths.at(index, scope);
    if (path === undefined) return UNKNOWN;
    if (path.kind !== 'package') return { kind: 'singleton', path };
    // No package has a type, so this is an object whose name looks like a package's.
    const names = path.name.split('.');
    const name = names.pop() ?? '';
    return { kind: 'singleton', path: { kind: 'term', prefix: { kind: 'package', name: names.join('.') }, name } };
  }

  private reference(index: number, entry: Entry, scope: Scope): LibraryType {
    const [prefix, symbol, args] = [entry.number(), this.symbols.at(entry.number()), entry.remainingNumbers()];
    if (isObjectClass(symbol)) return this.singleton(index, scope);
    const alias = this.aliasInRefinement(prefix, symbol);
    if (alias !== undefined) return this.expand(alias, args, scope);
    const base = this.named(prefix, symbol, scope);
    if (args.length === 0) {
      const length = base.kind === 'member' && !scope.bindingOf(symbol) ? staticLength(base.prefix) : undefined;
      if (length !== undefined) this.plainNames.set(index, { type: base, length: 1 + length + symbol.name.length });
      return base;
    }
    const types = args.map((arg) => this.argumentAt(arg, scope));
    if (isScalaType(base, '<byname>')) return { kind: 'byName', type: types[0] ?? UNKNOWN };
    // The accessor of a repeated parameter has this type too.
    if (isRepeated(symbol)) return { kind: 'applied', base: packageMember('scala', 'Seq'), args: types };
    return base.kind === 'unknown' || base.kind === 'wildcard' ? UNKNOWN : { kind: 'applied', base, args: types };
  }

  private named(prefix: number, symbol: PickledSymbol, scope: Scope): LibraryType {
    const binding = scope.bindingOf(symbol);
    if (binding?.kind === 'parameter') return scope.parameterType(symbol, binding.name);
    if (binding?.kind === 'argument') return this.argumentAt(binding.entry, binding.scope);
    if (binding?.kind === 'recursive') return { kind: 'wildcard' };
    if (has(symbol, 'existential')) return this.wildcard(symbol, scope);
    if (has(symbol, 'parameter') || isRefinement(symbol) || this.pickle.tagOf(prefix) === Tag.noPrefix) return UNKNOWN;
    const { name } = symbol;
    if (symbol.owner !== undefined && this.isShadowed(prefix, symbol))
      return projection(this.classType(symbol.owner, scope), name);
    const path = this.paths.at(prefix, scope);
    if (path === undefined) return projection(this.outerType(prefix, scope), name);
    return { kind: 'member', prefix: withoutPackageObject(path), name };
  }

  /** In `class Node extends super.Node`, the name alone would lead to the heir. */
  private isShadowed(prefix: number, symbol: PickledSymbol): boolean {
    const tag = this.pickle.tagOf(prefix);
    if (tag !== Tag.thisType) return tag === Tag.superType;
    const own = this.symbols.classIn(this.symbols.at(this.pickle.entry(prefix).number()), symbol.name);
    return own !== undefined && own !== symbol;
  }

  /** Java's inner classes are pickled as `Outer.this.Inner`, also outside `Outer`. */
  private outerType(prefix: number, scope: Scope): LibraryType {
    if (this.pickle.tagOf(prefix) !== Tag.thisType) return this.at(prefix, scope);
    return this.classType(this.symbols.at(this.pickle.entry(prefix).number()), scope);
  }

  private classType(symbol: PickledSymbol, scope: Scope): LibraryType {
    const { name, owner } = symbol;
    if (isRefinement(symbol) || owner?.isTerm) return UNKNOWN;
    this.pickle.spend(name.length);
    const path = this.paths.toInstanceOf(owner, scope);
    if (path !== undefined) return { kind: 'member', prefix: withoutPackageObject(path), name };
    return projection(owner === undefined ? UNKNOWN : this.pickle.nested(() => this.classType(owner, scope)), name);
  }

  private wildcard(symbol: PickledSymbol, scope: Scope): LibraryType {
    const info = infoOf(symbol);
    if (this.pickle.tagOf(info) === Tag.polyType) return { kind: 'wildcard' };
    return { kind: 'wildcard', ...this.boundsAt(info, scope.with(symbol, { kind: 'recursive' })) };
  }

  private refined(entry: Entry, scope: Scope): LibraryType {
    const refines = this.symbols.membersOf(this.symbols.at(entry.number())).map(({ name }) => name);
    const parts = entry.remainingNumbers().map((part) => this.at(part, scope));
    if (refines.length > 0) return { kind: 'intersection', parts, refines };
    return parts.length > 1 ? { kind: 'intersection', parts } : (parts[0] ?? UNKNOWN);
  }

  /** The `L` of `({ type L[A] = Either[E, A] })#L`, which is how Scala 2 writes a type lambda. */
  private aliasInRefinement(prefix: number, { name }: PickledSymbol): PickledSymbol | undefined {
    if (this.pickle.tagOf(prefix) !== Tag.refinedType) return undefined;
    const refinement = this.symbols.at(this.pickle.entry(prefix).number());
    return this.symbols.membersOf(refinement).find((member) => member.tag === Tag.alias && member.name === name);
  }

  private expand(alias: PickledSymbol, args: readonly number[], outer: Scope): LibraryType {
    if (args.length === 0) return this.argumentAt(infoOf(alias), outer);
    const { symbols, rest } = this.splitParameters(infoOf(alias));
    if (symbols.length !== args.length) return UNKNOWN;
    const scope = symbols.reduce(
      (inner, symbol, i) => inner.with(symbol, { kind: 'argument', entry: args[i] ?? 0, scope: outer }),
      outer,
    );
    return this.at(rest, scope);
  }

  private lambda(index: number, outer: Scope): LibraryType {
    const { parameters, rest, scope } = this.parameterized(index, outer, true);
    const body = this.at(rest, scope);
    if (parameters.length === 0) return body;
    return onlyPassesOn(parameters, body) ?? { kind: 'lambda', parameters, body };
  }
}

function projection(prefix: LibraryType, name: string): LibraryType {
  return prefix.kind === 'unknown' ? UNKNOWN : { kind: 'projection', prefix, name };
}

function isRepeated({ name }: PickledSymbol): boolean {
  return name === '<repeated>' || name === '<repeated...>';
}

/** The compiler numbers the parameters that have no name, as in `F[_]`. */
function writtenName({ name }: PickledSymbol): string {
  return name.startsWith('_$') ? '_' : name;
}

function unusedName(symbol: PickledSymbol, scope: Scope): string {
  const wanted = /^\p{L}[\p{L}\d$]*$/u.test(symbol.name) ? symbol.name : 'X';
  let name = wanted;
  for (let number = 1; scope.hasParameter(name); number++) name = `${wanted}${number}`;
  return name;
}

/** `List`, for `[A] =>> List[A]`. */
function onlyPassesOn(parameters: readonly TypeParameter[], body: LibraryType): LibraryType | undefined {
  if (body.kind !== 'applied' || body.args.length !== parameters.length) return undefined;
  const { base, args } = body;
  const isOutside =
    base.kind === 'member' || (base.kind === 'parameter' && parameters.every(({ name }) => name !== base.name));
  const isInOrder = args.every((arg, i) => arg.kind === 'parameter' && arg.name === parameters[i]?.name);
  return isOutside && isInOrder ? base : undefined;
}
