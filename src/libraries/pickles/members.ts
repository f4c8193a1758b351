// The declarations of a pickle, without what the compiler adds for its own use.
import {
  type CompiledUnit,
  type Declaration,
  type LibraryModifier,
  type LibraryType,
  type MethodDeclaration,
  type ParameterList,
  type TemplateDeclaration,
  type TypeDeclaration,
  type ValueDeclaration,
  type ValueParameter,
  packageMember,
} from '../declarations';
import { corrupt, Tag, type Pickle } from './entries';
import { PathReader } from './paths';
import { Scope } from './scope';
import { has, infoOf, Symbols, type PickledSymbol } from './symbols';
import { TypeReader } from './types';

const CONSTRUCTOR = '<init>';
/** A trait's initializer, getters of defaults, a value class's static methods, and accessors that source cannot name. */
const GENERATED_NAME = /^\$init\$$|^<\w.*>$|\$default\$\d+$|\$extension\d*$|\$access\$\d+$|^(protected|super)\$/;

type Header = Pick<Declaration, 'name' | 'modifiers' | 'within'>;

export class MemberReader {
  private readonly symbols: Symbols;
  private readonly paths: PathReader;
  private readonly types: TypeReader;

  constructor(private readonly pickle: Pickle) {
    this.symbols = new Symbols(pickle);
    this.paths = new PathReader(pickle, this.symbols);
    this.types = new TypeReader(pickle, this.symbols, this.paths);
  }

  unit(): CompiledUnit {
    const owner = this.symbols.topLevel[0]?.owner;
    if (owner === undefined) throw corrupt('it declares nothing');
    const topLevel = this.symbols.topLevel.filter((symbol) => symbol.owner === owner);
    const declarations = this.declarations(topLevel, new Scope(this.pickle));
    return { packageName: this.paths.packageName(owner), language: 'scala2', declarations };
  }

  private declarations(symbols: readonly PickledSymbol[], scope: Scope): Declaration[] {
    return this.pickle.nested(() => symbols.filter(isDeclared).map((symbol) => this.declaration(symbol, scope)));
  }

  private declaration(symbol: PickledSymbol, scope: Scope): Declaration {
    if (symbol.tag === Tag.class) return this.template(symbol, symbol, scope);
    if (symbol.tag === Tag.object) return this.template(symbol, this.classOfObject(symbol), scope);
    if (symbol.tag !== Tag.value) return this.typeMember(symbol, scope);
    return has(symbol, 'method') && !has(symbol, 'accessor') ? this.method(symbol, scope) : this.value(symbol, scope);
  }

  private header(symbol: PickledSymbol): Header {
    const name = symbol.name === CONSTRUCTOR ? 'this' : symbol.name;
    const modifiers = modifiersOf(symbol);
    if (symbol.within === undefined) return { name, modifiers };
    return { name, modifiers, within: this.symbols.at(symbol.within).name };
  }

  private classOfObject(object: PickledSymbol): PickledSymbol {
    const type = this.pickle.entry(this.types.parameterized(infoOf(object), new Scope(this.pickle)).rest);
    if (type.tag !== Tag.typeRef) throw corrupt('an object has no class');
    type.number();
    return this.symbols.at(type.number());
  }

  private template(symbol: PickledSymbol, ownClass: PickledSymbol, outer: Scope): TemplateDeclaration {
    const kind = symbol.tag === Tag.object ? 'object' : has(symbol, 'trait') ? 'trait' : 'class';
    const { parameters, rest, scope: header } = this.types.parameterized(infoOf(ownClass), outer);
    const scope = header.with(ownClass, { kind: 'class' });
    const info = this.pickle.entry(rest);
    if (info.tag !== Tag.classInfo) throw corrupt('a class has no parents');
    const [, ...parents] = info.remainingNumbers();
    const members = this.symbols.membersOf(ownClass);
    const primary = members.find(({ name }) => name === CONSTRUCTOR);
    const self = kind === 'object' ? undefined : this.selfType(ownClass, scope);
    return {
      kind,
      ...this.header(symbol),
      typeParameters: parameters,
      ...(primary !== undefined && kind === 'class' && { primary: this.method(primary, scope) }),
      parents: parents.map((parent) => this.types.at(parent, scope)),
      ...(self !== undefined && { self }),
      members: this.declarations(
        members.filter((member) => member !== primary),
        scope,
      ),
    };
  }

  /** The compiler puts the class itself in front of the type that was written, or alone for a mere `self =>`. */
  private selfType(symbol: PickledSymbol, scope: Scope): LibraryType | undefined {
    if (symbol.self === undefined) return undefined;
    const isOwnClass = (index: number): boolean => {
      const entry = this.pickle.entry(index);
      return entry.tag === Tag.typeRef && this.symbols.at(entry.remainingNumbers()[1] ?? index) === symbol;
    };
    const entry = this.pickle.entry(symbol.self);
    const all = entry.tag === Tag.refinedType ? entry.remainingNumbers().slice(1) : [symbol.self];
    const parts = all.filter((part) => !isOwnClass(part)).map((part) => this.types.at(part, scope));
    return parts.length > 1 ? { kind: 'intersection', parts } : parts[0];
  }

  private typeMember(symbol: PickledSymbol, outer: Scope): TypeDeclaration {
    const { parameters, rest, scope } = this.types.parameterized(infoOf(symbol), outer);
    const right = symbol.tag === Tag.alias ? { alias: this.types.at(rest, scope) } : this.types.boundsAt(rest, scope);
    return { kind: 'type', ...this.header(symbol), typeParameters: parameters, ...right };
  }

  private value(symbol: PickledSymbol, scope: Scope): ValueDeclaration {
    const isVariable = has(symbol, 'method') ? !has(symbol, 'stable') && !has(symbol, 'lazy') : has(symbol, 'mutable');
    return { kind: isVariable ? 'var' : 'val', ...this.header(symbol), type: this.method(symbol, scope).result };
  }

  private method(symbol: PickledSymbol, outer: Scope): MethodDeclaration {
    const { parameters: typeParameters, rest, scope } = this.types.parameterized(infoOf(symbol), outer);
    const lists: ParameterList[] = [];
    let next = rest;
    while (this.pickle.tagOf(next) === Tag.methodType) {
      if (lists.length > this.pickle.size) throw corrupt('a method is its own result');
      const entry = this.pickle.entry(next);
      next = entry.number();
      const symbols = entry.remainingNumbers().map((each) => this.symbols.at(each));
      const keyword = symbols.some((each) => has(each, 'implicit')) ? 'implicit' : '';
      lists.push({ keyword, parameters: symbols.map((each) => this.parameter(each, scope)) });
    }
    const result = symbol.name === CONSTRUCTOR ? packageMember('scala', 'Unit') : this.types.at(next, scope);
    return { kind: 'def', ...this.header(symbol), typeParameters, lists, result };
  }

  private parameter(symbol: PickledSymbol, scope: Scope): ValueParameter {
    const element = this.types.elementOfRepeated(infoOf(symbol), scope);
    const type = element ?? this.types.at(infoOf(symbol), scope);
    return { name: symbol.name, type, isRepeated: element !== undefined, hasDefault: has(symbol, 'hasDefault') };
  }
}

function isDeclared(symbol: PickledSymbol): boolean {
  if (symbol.name === CONSTRUCTOR) return true;
  if (GENERATED_NAME.test(symbol.name) || has(symbol, 'expandedName')) return false;
  if (symbol.tag !== Tag.value) return true;
  if (has(symbol, 'private') || has(symbol, 'bridge') || has(symbol, 'artifact') || has(symbol, 'superAccessor'))
    return false;
  const isSetter = has(symbol, 'accessor') && !has(symbol, 'stable') && symbol.name.endsWith('_=');
  return !isSetter;
}

function modifiersOf(symbol: PickledSymbol): LibraryModifier[] {
  const isClass = symbol.tag === Tag.class;
  const isTerm = symbol.tag === Tag.value;
  const applies: Partial<Record<LibraryModifier, boolean>> = {
    override: has(symbol, 'override') || has(symbol, 'abstractOverride'),
    private: has(symbol, 'private') || (symbol.within !== undefined && !has(symbol, 'protected')),
    protected: has(symbol, 'protected'),
    final: has(symbol, 'final'),
    sealed: has(symbol, 'sealed'),
    abstract: isClass ? has(symbol, 'abstract') && !has(symbol, 'trait') : isTerm && has(symbol, 'deferred'),
    // The conversion of an implicit class is a method of its own.
    implicit: has(symbol, 'implicit') && !isClass,
    lazy: has(symbol, 'lazy') && isTerm,
    macro: has(symbol, 'macro'),
    // The `apply` and `unapply` of a case class have this flag too.
    case: has(symbol, 'case') && !isTerm,
  };
  return (Object.keys(applies) as LibraryModifier[]).filter((modifier) => applies[modifier]);
}
