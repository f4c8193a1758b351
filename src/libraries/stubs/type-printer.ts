// Writes a library's types so that the resolver takes each name for what the library meant.
import { getOrCreate } from '../../model/collections';
import type { Bounds, LibraryType, Path, TypeParameter } from '../declarations';
import { followedBy, inBrackets, isWritableInType, spelled } from './spelling';

/** The resolver takes these for the root packages in a stub. Any other could be hidden by a member. */
const ROOTED = /^(?:scala|java)(?:\.|$)/;
const FUNCTION = /^(Context)?Function\d+$/;
const PLAIN_PARAMETER = /^\p{L}[\p{L}\d_$]*$/u;
/** What would break the line, or what the parser of types takes for a comment or an arrow even in a string. */
const MISREAD_IN_LITERAL = /[\p{Cc}\p{Zl}\p{Zp}⇒]|\/(?=[/*])/gu;

/** A reader may give one object for all mentions of a class. */
const qualified = new WeakMap<LibraryType, string>();

/** Prints the types of one declaration, in which some type parameters are in scope. */
export class TypePrinter {
  constructor(
    /** The dotted name of the declaration. */
    private readonly place: string = '',
    /** Each type parameter's name in the stub, by its name in the library. */
    private readonly scope: ReadonlyMap<string, string> = new Map(),
    /** How many parts have been left out in each place of the stub. */
    private readonly omissions: Map<string, number> = new Map(),
  ) {}

  inside(name: string): TypePrinter {
    return new TypePrinter(this.place ? `${this.place}.${name}` : name, this.scope, this.omissions);
  }

  /** With more parameters in scope. One whose name the parsers would misread gets another. */
  with(parameters: readonly TypeParameter[]): TypePrinter {
    if (parameters.length === 0) return this;
    const scope = new Map(this.scope);
    const isTaken = (name: string): boolean =>
      [...scope.values()].includes(name) || parameters.some((parameter) => parameter.name === name);
    for (const { name } of parameters) {
      if (name === '_') continue;
      const standsForAnother = [...scope].some(([original, written]) => written === name && original !== name);
      let written = name;
      if (!PLAIN_PARAMETER.test(name) || spelled(name) !== name || standsForAnother) {
        for (let number = 1; number === 1 || isTaken(written); number++) written = `T${number}`;
      }
      scope.set(name, written);
    }
    return new TypePrinter(this.place, scope, this.omissions);
  }

  /** For the body of a class, where its member types hide the type parameters of the classes around it. */
  hiding(names: readonly string[]): TypePrinter {
    const visible = [...this.scope].filter(([, written]) => !names.includes(written));
    return visible.length === this.scope.size ? this : new TypePrinter(this.place, new Map(visible), this.omissions);
  }

  /** The clause that declares parameters which are in scope already. */
  clause(parameters: readonly TypeParameter[]): string {
    return inBrackets(
      parameters.map((parameter) => {
        const inner = this.with(parameter.parameters);
        const name = this.scope.get(parameter.name) ?? '_';
        return parameter.variance + name + inner.clause(parameter.parameters) + inner.bounds(parameter);
      }),
    );
  }

  bounds({ lower, upper }: Bounds): string {
    return (lower ? ` >: ${this.whole(lower)}` : '') + (upper ? ` <: ${this.whole(upper)}` : '');
  }

  /** A type that is not part of another. */
  whole(type: LibraryType): string {
    // A match type is valid Scala that has no model. The grammar accepts none inside another type.
    return type.kind === 'unknown' ? `(${this.omitted()} match {})` : this.type(type);
  }

  /** In parentheses unless it is made of names and brackets. */
  operand(type: LibraryType): string {
    const isCompound =
      type.kind === 'intersection' || type.kind === 'union' || type.kind === 'lambda' || takesByName(type);
    return isCompound ? `(${this.type(type)})` : this.type(type);
  }

  private type(type: LibraryType): string {
    switch (type.kind) {
      case 'member':
        return qualified.get(type) ?? this.member(type) ?? this.unknown();
      case 'projection': {
        if (!isWritableInType(type.name)) return this.unknown();
        const name = spelled(type.name);
        return `${followedBy(this.operand(type.prefix), '#')}${/^[\p{L}_$`]/u.test(name) ? '' : ' '}${name}`;
      }
      case 'parameter':
        return this.scope.get(type.name) ?? this.unknown();
      case 'applied':
        return takesByName(type)
          ? this.function(type.base, type.args)
          : this.operand(type.base) + inBrackets(type.args.map((arg) => this.type(arg)));
      case 'singleton': {
        const path = this.path(type.path);
        return path ? `${path}.type` : this.unknown();
      }
      case 'literal':
        return /^(?:-?\d[\w.+-]*|true|false|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.+)')$/.test(type.text)
          ? type.text.replace(MISREAD_IN_LITERAL, escaped)
          : this.unknown();
      case 'wildcard': {
        const lower = type.lower ? `? >: ${this.operand(type.lower)}` : '?';
        // The grammar reads bounds as operators, and would give the upper bound to the lower one.
        return type.upper ? `${type.lower ? `(${lower})` : lower} <: ${this.operand(type.upper)}` : lower;
      }
      case 'intersection': {
        const parts = type.parts.map((part) => this.operand(part)).join(' with ') || 'java.lang.Object';
        if (!type.refines) return parts;
        // The resolver takes a member for unknown if a refinement has its name.
        const members = [...type.refines.filter(isWritableInType).map(spelled), this.omitted()];
        return `${parts} { ${members.map((name) => `type ${name}`).join('; ')} }`;
      }
      case 'union':
        return type.parts.map((part) => this.operand(part)).join(' | ') || 'scala.Nothing';
      case 'lambda': {
        // The resolver keeps only the names of a lambda's parameters.
        const inner = this.with(type.parameters);
        const names = type.parameters.map(({ name }) => inner.scope.get(name) ?? '_');
        return names.length > 0 ? `${inBrackets(names)} =>> ${inner.type(type.body)}` : this.type(type.body);
      }
      case 'byName':
        return this.operand(type.type);
      case 'unknown':
        return this.unknown();
    }
  }

  /** Only the arrow's syntax can take a parameter by name. */
  private function(base: LibraryType, args: readonly LibraryType[]): string {
    const written = args.map((arg, index) =>
      arg.kind === 'byName' && index < args.length - 1 ? `=> ${this.operand(arg.type)}` : this.operand(arg),
    );
    const arrow = base.kind === 'member' && base.name.startsWith('Context') ? '?=>' : '=>';
    return `(${written.slice(0, -1).join(', ')}) ${arrow} ${written.at(-1)}`;
  }

  private member(type: LibraryType & { kind: 'member' }): string | undefined {
    const { prefix, name } = type;
    const path = this.path(prefix);
    // `a.type` would be a singleton, with backquotes too.
    if (path === undefined || !isWritableInType(name) || name === 'type') return undefined;
    if (path !== '') return getOrCreate(qualified, type, () => `${path}.${spelled(name)}`);
    // Nothing can qualify a class of the package without a name.
    return [...this.scope.values()].includes(name) ? undefined : spelled(name);
  }

  private path(path: Path): string | undefined {
    if (path.kind === 'package') {
      if (path.name === '') return '';
      const parts = path.name.split('.');
      if (!parts.every(isWritableInType)) return undefined;
      return (ROOTED.test(path.name) ? '' : '_root_.') + parts.map(spelled).join('.');
    }
    if (path.kind === 'this') return isWritableInType(path.className) ? `${spelled(path.className)}.this` : undefined;
    const prefix = path.kind === 'term' ? this.path(path.prefix) : '';
    if (prefix === undefined || !isWritableInType(path.name)) return undefined;
    return prefix === '' ? spelled(path.name) : `${prefix}.${spelled(path.name)}`;
  }

  /** The type of a value that nothing declares is unknown, and leaves the type around it known. */
  private unknown(): string {
    return `${this.omitted()}.type`;
  }

  /** A name for what is left out. No two are equal, since equal text would pass for one type. */
  private omitted(): string {
    const count = (this.omissions.get(this.place) ?? 0) + 1;
    this.omissions.set(this.place, count);
    return `\`part ${count} of ${this.place.replace(/\/(?=[/*])/g, '/ ')}\``;
  }
}

function takesByName(type: LibraryType): boolean {
  if (type.kind !== 'applied' || type.base.kind !== 'member' || !FUNCTION.test(type.base.name)) return false;
  const { prefix } = type.base;
  return prefix.kind === 'package' && prefix.name === 'scala' && type.args.some(({ kind }) => kind === 'byName');
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
