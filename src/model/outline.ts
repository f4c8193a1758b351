import type { Header } from './header';
import type { Source, Span, VersionSet } from './source';

/** Definitions that have members. An `instance` is a given with a body; `anonymous` is `new T { ... }`. */
type TemplateKind = 'class' | 'trait' | 'object' | 'enum' | 'enumCase' | 'packageObject' | 'instance' | 'anonymous';

export type DefinitionKind =
  | TemplateKind
  | 'file'
  | 'package'
  | 'import'
  | 'export'
  | 'extension'
  | 'block'
  | 'def'
  | 'val'
  | 'var'
  | 'given'
  | 'type';

/** Bits of `Definition.modifiers` and `Parameter.modifiers`. */
export enum Modifier {
  Abstract = 0x1,
  Case = 0x2,
  Final = 0x4,
  Implicit = 0x8,
  Inline = 0x10,
  Lazy = 0x20,
  Opaque = 0x40,
  Override = 0x80,
  Private = 0x100,
  Protected = 0x200,
  Sealed = 0x400,
  /** `open`, `infix`, `transparent` and the like, which no rule tells apart. */
  Other = 0x800,
  /** `private[p]` or `protected[p]`, for any `p` but `this`. */
  Qualified = 0x1000,
  /** `private[this]` or `protected[this]`. */
  Local = 0x2000,
  Annotated = 0x4000,
  /** A Scala 2 macro, which leaves no method in the class file. */
  Macro = 0x8000,
  /** `def f() { ... }`. */
  Procedure = 0x10000,
  /** A value that a pattern binds. */
  Pattern = 0x20000,
  /** A class parameter that is written with `val`. */
  Val = 0x40000,
  Var = 0x80000,
  /** A method or class with a default argument in any list. */
  Defaults = 0x100000,
}

/** One node of a file's outline. It starts at its first annotation or modifier, and ends after its end marker. */
export interface Definition extends Span {
  readonly kind: DefinitionKind;
  /** Without backquotes; `this` for a constructor, dotted for a package, empty where there is none. */
  readonly name: string;
  readonly modifiers: number;
  readonly keywordStart: number;
  /** Backquotes included. Empty, and placed after the keyword, where there is no name. */
  readonly nameStart: number;
  readonly nameEnd: number;
  /** The end of the signature, before the `=`, `{`, `:` or `with` that leads to the body. */
  readonly headerEnd: number;
  /** A template's opening `{`, `:` or `with`, or the first token after `=`. It is -1 without a body. */
  readonly bodyStart: number;
  readonly bodyEnd: number;
  /** Where the name after `end` starts, or -1. */
  readonly endMarker: number;
  /** Where the token before it ends: its comments lie between there and `start`. */
  readonly previousEnd: number;
  /** `self: T` of a template that starts with `self: T =>`. */
  readonly self: Span | undefined;
  /** A Scala template's parents as dotted names, which spares reading its header. Nothing if one is no name. */
  readonly parentNames: readonly string[] | undefined;
  readonly file: SourceFile;
  readonly parent: Definition | undefined;
  /** In source order. A block is in the outline only if it may define or import something. */
  readonly children: readonly Definition[];
  /** Filled in on first use; read it through `headerOf`. */
  header: Header | undefined;
  /** For `perDefinition`. */
  remembered: unknown[] | undefined;
}

let rememberedCount = 0;

/** Like `memoized`, but it keeps each result in the definition, where it is found far sooner than in a `WeakMap`. */
export function perDefinition<Value>(compute: (definition: Definition) => Value): (definition: Definition) => Value {
  const slot = rememberedCount++;
  return (definition) =>
    ((definition.remembered ??= new Array(rememberedCount))[slot] ??= compute(definition)) as Value;
}

/** A name followed by `_`, or called with `_` as an argument. */
export interface Lifting {
  readonly name: string;
  readonly nameStart: number;
}

export interface SourceFile {
  readonly source: Source;
  readonly text: string;
  /** `standard` is a stub of the standard library or the JDK, and `library` one from a classpath. */
  readonly language: 'scala' | 'java' | 'standard' | 'library';
  /** The versions of `source`, narrowed by the syntax that the file uses. */
  readonly scala: VersionSet;
  readonly root: Definition;
  /** Every template, local and anonymous ones too, in the order in which they end. */
  readonly templates: readonly Definition[];
  /** Every `type`, and the imports and exports that rename something. */
  readonly aliases: readonly Definition[];
  readonly liftings: readonly Lifting[];
  /** The blocks in which two methods, or two givens, have the same written name or none. */
  readonly crowdedBlocks: readonly Definition[];
}

/** A stub, of the standard library or another. It has no bodies, and is not ours to report or to rewrite. */
export function isCompiled({ language }: SourceFile): boolean {
  return language === 'standard' || language === 'library';
}

/** Of the standard library or the JDK. */
export function isStandard({ language }: SourceFile): boolean {
  return language === 'standard';
}

/** Of a classpath. */
export function isLibrary({ language }: SourceFile): boolean {
  return language === 'library';
}

/** Written in Java: a file of the project, or a stub of the JDK or of a library. */
export function isJava({ language, source }: SourceFile): boolean {
  if (language === 'library') return source.stub?.language === 'java';
  return language === 'java' || (language === 'standard' && !source.path.startsWith('scala.'));
}

export function has(owner: { readonly modifiers: number }, modifiers: number): boolean {
  return (owner.modifiers & modifiers) !== 0;
}

/** Private to its class and that class's companion, so neither inherited nor overridden. */
export function isPrivate(member: { readonly modifiers: number }): boolean {
  return has(member, Modifier.Private) && !has(member, Modifier.Qualified);
}

/** Whether code outside the project can name it: neither it nor anything around it is private, local or anonymous. */
export function isVisibleOutside(definition: Definition): boolean {
  return [...outwardsFrom(definition)].every(
    (scope) => !has(scope, Modifier.Private) && scope.kind !== 'block' && scope.kind !== 'anonymous',
  );
}

export function isTemplate({ kind }: Definition): boolean {
  return (
    kind === 'class' ||
    kind === 'object' ||
    kind === 'trait' ||
    kind === 'anonymous' ||
    kind === 'enum' ||
    kind === 'enumCase' ||
    kind === 'instance' ||
    kind === 'packageObject'
  );
}

/** Scala 3's `new { ... }`. */
export function lacksParents({ kind, file, nameEnd, headerEnd }: Definition): boolean {
  return kind === 'anonymous' && headerEnd === nameEnd && file.scala.versions[0] === '3';
}

export function isObject({ kind }: Definition): boolean {
  return kind === 'object' || kind === 'packageObject';
}

export function isTopLevelScope({ kind }: Definition): boolean {
  return kind === 'package' || kind === 'file';
}

/** What a definition is a member of, looking through an `extension` clause. */
export function ownerOf({ parent }: Definition): Definition | undefined {
  return parent?.kind === 'extension' ? parent.parent : parent;
}

/** The definition itself, then everything around it, outwards. */
export function* outwardsFrom(definition: Definition | undefined): Generator<Definition> {
  for (let scope = definition; scope; scope = scope.parent) yield scope;
}

export function enclosingTemplate(definition: Definition | undefined): Definition | undefined {
  let scope = definition;
  while (scope && !isTemplate(scope)) scope = scope.parent;
  return scope;
}

/** The innermost definition around an offset. */
export function definitionAt(file: SourceFile, offset: number): Definition {
  for (let scope = file.root; ;) {
    const { children } = scope;
    let low = 0;
    let high = children.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((children[middle]?.end ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const child = children[low];
    if (!child || child.start > offset) return scope;
    scope = child;
  }
}

/** The dotted names of the packages and named definitions around it, and its own. */
export function qualifiedName(definition: Definition): string {
  const outer = definition.parent ? qualifiedName(definition.parent) : '';
  return outer && definition.name ? `${outer}.${definition.name}` : outer || definition.name;
}

export function nameSpan(definition: Definition): Span {
  return { start: definition.nameStart, end: definition.nameEnd };
}
