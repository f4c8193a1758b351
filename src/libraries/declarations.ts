// What the readers of class files, pickles and TASTy make of a library: its declarations, as Scala source sees them.
// Names are decoded (`+`, not `$plus`), and an object has its own name, without `$`.

/** A stable path. The members of a package object, and top-level definitions, are members of their package. */
export type Path =
  /** Dotted; empty for the package without a name. */
  | { readonly kind: 'package'; readonly name: string }
  /** An object or a stable value. */
  | { readonly kind: 'term'; readonly prefix: Path; readonly name: string }
  /** `Outer.this`, where the class or trait `Outer` lies around the declaration. */
  | { readonly kind: 'this'; readonly className: string }
  /** A value parameter that a type depends on. */
  | { readonly kind: 'argument'; readonly name: string };

export type LibraryType =
  /** A class, an alias or an abstract type. */
  | { readonly kind: 'member'; readonly prefix: Path; readonly name: string }
  /** `Outer#Inner`. */
  | { readonly kind: 'projection'; readonly prefix: LibraryType; readonly name: string }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'applied'; readonly base: LibraryType; readonly args: readonly LibraryType[] }
  | { readonly kind: 'singleton'; readonly path: Path }
  /** As Scala writes it: `1L`, `"a"`. */
  | { readonly kind: 'literal'; readonly text: string }
  | ({ readonly kind: 'wildcard' } & Bounds)
  /** `refines` has the names of the members in braces, if any follow. What it says of them is left out. */
  | { readonly kind: 'intersection'; readonly parts: readonly LibraryType[]; readonly refines?: readonly string[] }
  | { readonly kind: 'union'; readonly parts: readonly LibraryType[] }
  | { readonly kind: 'lambda'; readonly parameters: readonly TypeParameter[]; readonly body: LibraryType }
  /** For a value parameter, or among the arguments of `scala.FunctionN`. */
  | { readonly kind: 'byName'; readonly type: LibraryType }
  /** A type that has no model here, such as a match type. Nothing is claimed about it. */
  | { readonly kind: 'unknown' };

/** `Nothing` and `Any` are left out. */
export interface Bounds {
  readonly lower?: LibraryType | undefined;
  readonly upper?: LibraryType | undefined;
}

export interface TypeParameter extends Bounds {
  /** `_` if it has none. */
  readonly name: string;
  readonly variance: '' | '+' | '-';
  /** Those of a type constructor: `F[_]`. */
  readonly parameters: readonly TypeParameter[];
}

export interface ValueParameter {
  /** `x$1`, `x$2` and so on where a class file does not tell. */
  readonly name: string;
  /** Of one element, if it is repeated. */
  readonly type: LibraryType;
  readonly isRepeated: boolean;
  readonly hasDefault: boolean;
}

export interface ParameterList {
  readonly keyword: '' | 'implicit' | 'using';
  readonly parameters: readonly ValueParameter[];
}

export type LibraryModifier =
  | 'override'
  /** Also `private[p]`, which `within` then names. Only classes, types and constructors are kept if plainly private. */
  | 'private'
  | 'protected'
  | 'final'
  | 'sealed'
  /** A class that is declared so, or a member without a body. */
  | 'abstract'
  /** Also a given, and Scala 3's other ways to say so. */
  | 'implicit'
  | 'lazy'
  /** With `inline`: a call may have a narrower type than the result says. */
  | 'transparent'
  | 'inline'
  | 'macro'
  | 'opaque'
  | 'case';

interface Named {
  readonly name: string;
  readonly modifiers: readonly LibraryModifier[];
  /** The simple name in `private[p]` or `protected[p]`; for Java's default access, the last part of the package. */
  readonly within?: string | undefined;
}

export interface TemplateDeclaration extends Named {
  /** Java's statics are members of an object beside the class. */
  readonly kind: 'class' | 'trait' | 'object';
  readonly typeParameters: readonly TypeParameter[];
  /** The primary constructor. Java has none: all of its constructors are members with the name `this`. */
  readonly primary?: MethodDeclaration | undefined;
  /** With `scala.AnyVal` first for a value class, which wraps the one parameter of `primary`. */
  readonly parents: readonly LibraryType[];
  readonly self?: LibraryType | undefined;
  /** With what the compiler generated for a case class or an enum; without bridges and getters of defaults. */
  readonly members: readonly Declaration[];
}

export interface MethodDeclaration extends Named {
  readonly kind: 'def';
  /** What stands between `extension` and `def`. It is not repeated in `typeParameters` and `lists`. */
  readonly extension?: Pick<MethodDeclaration, 'typeParameters' | 'lists'> | undefined;
  readonly typeParameters: readonly TypeParameter[];
  readonly lists: readonly ParameterList[];
  /** `scala.Unit` for a constructor. */
  readonly result: LibraryType;
  readonly targetName?: string | undefined;
}

export interface ValueDeclaration extends Named {
  /** A `var` stands for its setter too. */
  readonly kind: 'val' | 'var';
  readonly type: LibraryType;
}

export interface TypeDeclaration extends Named, Bounds {
  readonly kind: 'type';
  readonly typeParameters: readonly TypeParameter[];
  /** The right side of an alias or an opaque type. */
  readonly alias?: LibraryType | undefined;
}

export type Declaration = TemplateDeclaration | MethodDeclaration | ValueDeclaration | TypeDeclaration;

/**
 * What one pickle, one `.tasty` file or one top-level Java class declares. A package object is an object named
 * `package`, and so is the holder of Scala 3's top-level definitions.
 */
export interface CompiledUnit {
  readonly packageName: string;
  readonly language: 'java' | 'scala2' | 'scala3';
  readonly declarations: readonly Declaration[];
}

/** A top-level type, such as `scala.Unit`. */
export function packageMember(packageName: string, name: string): LibraryType {
  return { kind: 'member', prefix: { kind: 'package', name: packageName }, name };
}

/** Bytes that are cut, corrupt, too large or of a format from the future. A reader throws nothing else. */
export class Unreadable extends Error {}
