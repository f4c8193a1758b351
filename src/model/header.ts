import type { Span } from './source';

/** A piece of source with its text. In Java, a type's text is the Scala spelling of it. */
export interface Snippet extends Span {
  readonly text: string;
}

export interface Parameter extends Span {
  /** Without backquotes. Empty in `(using Ordering[A])`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly modifiers: number;
  /** Without the `=>` of a by-name parameter and the `*` of a repeated one. */
  readonly type: Snippet;
  readonly byName: boolean;
  readonly repeated: boolean;
  readonly default: Snippet | undefined;
}

/** It spans the parentheses. */
export interface ParameterList extends Span {
  readonly kind: 'explicit' | 'implicit' | 'using';
  readonly parameters: readonly Parameter[];
}

export interface Bounds {
  readonly lower: Snippet | undefined;
  readonly upper: Snippet | undefined;
}

export interface TypeParameter extends Span, Bounds {
  readonly name: string;
  readonly variance: '+' | '-' | '';
  /** Those of a higher-kinded parameter, `F[_]`. */
  readonly parameters: readonly TypeParameter[];
  readonly contextBounds: readonly Snippet[];
  readonly viewBounds: readonly Snippet[];
}

export interface Annotation extends Span {
  /** As written: `targetName` or `scala.annotation.targetName`. */
  readonly name: string;
  /** The text between its parentheses. */
  readonly argument: string;
}

export interface Parent {
  readonly type: Snippet;
  readonly argumentLists: readonly Span[];
}

/** A definition's signature, cut into its parts. Types stay text until something asks what they mean. */
export interface Header extends Bounds {
  readonly annotations: readonly Annotation[];
  /** `private[shop]`, as written. */
  readonly access: Snippet | undefined;
  readonly typeParameters: readonly TypeParameter[];
  /** Spans the brackets of the first type parameter clause. */
  readonly typeParameterClause: Span | undefined;
  readonly lists: readonly ParameterList[];
  /** The modifiers of a primary constructor. */
  readonly constructorModifiers: number;
  /** Where another parameter list would go. */
  readonly listsEnd: number;
  /** The declared type of a method, value or given, or the right side of an alias. */
  readonly result: Snippet | undefined;
  readonly parents: readonly Parent[];
  /** Why the header could not be read. Its other parts are then not to be trusted. */
  readonly problem: string | undefined;
}

export interface ImportSelector extends Span {
  readonly name: string;
  /** The name that it is known by: its own, a new one, or `_` where it is hidden. */
  readonly alias: string;
}

/** One of the comma-separated parts of an import or export. */
export interface ImportClause {
  readonly path: readonly string[];
  readonly selectors: readonly ImportSelector[];
  readonly wildcard: boolean;
  /** Whether it has Scala 3's `given` selector. */
  readonly givens: boolean;
}
