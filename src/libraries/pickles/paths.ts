// The prefixes of types: packages, objects, values and `this`.
import type { Path } from '../declarations';
import { Tag, type Pickle } from './entries';
import type { Scope } from './scope';
import { isExternal, isObjectClass, type PickledSymbol, type Symbols } from './symbols';

const ROOT: Path = { kind: 'package', name: '' };
const NAMELESS = new Set(['<root>', '_root_', '<empty>']);

export class PathReader {
  constructor(
    private readonly pickle: Pickle,
    private readonly symbols: Symbols,
  ) {}

  /** The path that a singleton type stands for. Nothing for other types, and where source could not write it. */
  at(index: number, scope: Scope): Path | undefined {
    return this.pickle.nested(() => {
      const entry = this.pickle.entry(index);
      switch (entry.tag) {
        case Tag.thisType:
          return this.toInstanceOf(this.symbols.at(entry.number()), scope);
        case Tag.superType:
        case Tag.annotatedType:
          return this.at(entry.number(), scope);
        case Tag.singleType:
          return this.toTerm(entry.number(), this.symbols.at(entry.number()), scope);
        case Tag.typeRef: {
          const [prefix, symbol] = [entry.number(), this.symbols.at(entry.number())];
          return isObjectClass(symbol) ? this.toTerm(prefix, symbol, scope) : undefined;
        }
        default:
          return undefined;
      }
    });
  }

  /** The dotted name of what is known to be a package. */
  packageName(symbol: PickledSymbol | undefined): string {
    const names: string[] = [];
    for (let part = symbol; part !== undefined && !NAMELESS.has(part.name); part = part.owner) names.push(part.name);
    return names.reverse().join('.');
  }

  private toTerm(prefix: number, symbol: PickledSymbol, scope: Scope): Path | undefined {
    if (NAMELESS.has(symbol.name)) return ROOT;
    if (this.pickle.tagOf(prefix) !== Tag.noPrefix) return select(this.at(prefix, scope), symbol);
    return isExternal(symbol) ? this.fromOwners(symbol, scope) : { kind: 'argument', name: symbol.name };
  }

  /** The one instance of an object or a package, or the `this` of a class around the place. */
  toInstanceOf(owner: PickledSymbol | undefined, scope: Scope): Path | undefined {
    if (owner === undefined || owner.tag === Tag.noSymbol || NAMELESS.has(owner.name)) return ROOT;
    if (isObjectClass(owner)) return this.fromOwners(owner, scope);
    return scope.bindingOf(owner)?.kind === 'class' ? { kind: 'this', className: owner.name } : undefined;
  }

  private fromOwners(symbol: PickledSymbol, scope: Scope): Path | undefined {
    this.pickle.spend(symbol.name.length);
    return this.pickle.nested(() => select(this.toInstanceOf(symbol.owner, scope), symbol));
  }
}

/** The members of a package object are members of its package. */
export function withoutPackageObject(path: Path): Path {
  return path.kind === 'term' && path.name === 'package' && path.prefix.kind === 'package' ? path.prefix : path;
}

function select(prefix: Path | undefined, symbol: PickledSymbol): Path | undefined {
  if (prefix === undefined) return undefined;
  const { name } = symbol;
  if (prefix.kind === 'package' && looksLikePackage(symbol))
    return { kind: 'package', name: prefix.name === '' ? name : `${prefix.name}.${name}` };
  return { kind: 'term', prefix: withoutPackageObject(prefix), name };
}

/** A pickle does not say whether another file's name is a package or an object. Both are written as a dotted path. */
function looksLikePackage(symbol: PickledSymbol): boolean {
  return isExternal(symbol) && symbol.name !== 'package' && /^[a-z]\w*$/.test(symbol.name);
}
