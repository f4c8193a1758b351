// Types as they are written, before any name in them is resolved.

export type TypeSyntax =
  | { readonly kind: 'name'; readonly path: readonly string[] }
  | { readonly kind: 'singleton'; readonly path: readonly string[] }
  | { readonly kind: 'applied'; readonly base: TypeSyntax; readonly args: readonly TypeSyntax[] }
  | {
      readonly kind: 'function';
      readonly parameters: readonly TypeSyntax[];
      readonly result: TypeSyntax;
      readonly contextual: boolean;
    }
  | { readonly kind: 'tuple'; readonly elements: readonly TypeSyntax[] }
  | { readonly kind: 'intersection'; readonly parts: readonly TypeSyntax[]; readonly refinement: string }
  | { readonly kind: 'union'; readonly parts: readonly TypeSyntax[] }
  | { readonly kind: 'projection'; readonly prefix: TypeSyntax; readonly name: string }
  | { readonly kind: 'literal'; readonly text: string; readonly className: LiteralClass }
  | { readonly kind: 'wildcard'; readonly lower?: TypeSyntax; readonly upper?: TypeSyntax }
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: TypeSyntax }
  | { readonly kind: 'byName'; readonly type: TypeSyntax }
  /** Valid Scala that has no model here, such as a match type; or, if `broken`, no Scala at all. */
  | { readonly kind: 'other'; readonly text: string; readonly broken: boolean };

export type LiteralClass = 'Int' | 'Long' | 'Float' | 'Double' | 'Boolean' | 'Char' | 'String' | 'Unit' | 'Null';
