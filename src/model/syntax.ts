// Types and expressions as they are written, before any name in them is resolved.
import type { Span } from './source';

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

export interface LambdaParameter {
  readonly name: string;
  readonly type: string | undefined;
}

export type ExpressionShape =
  | { readonly kind: 'literal'; readonly className: LiteralClass }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'select'; readonly target: Expression; readonly name: string }
  /** An infix operation is the call that it stands for. */
  | { readonly kind: 'call'; readonly callee: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'typeApplication'; readonly callee: Expression; readonly types: readonly string[] }
  | { readonly kind: 'new'; readonly type: string; readonly args: readonly Expression[] }
  | { readonly kind: 'lambda'; readonly parameters: readonly LambdaParameter[]; readonly body: Expression | undefined }
  /** A block of `case` clauses, used as a function. */
  | { readonly kind: 'cases' }
  | { readonly kind: 'placeholder' }
  | { readonly kind: 'tuple'; readonly elements: readonly Expression[] }
  /** A block, `if`, `match` or `try`: its value is that of one of `results`. */
  | { readonly kind: 'branches'; readonly results: readonly Expression[] }
  | { readonly kind: 'ascription'; readonly value: Expression; readonly type: string }
  /** Also a named argument. */
  | { readonly kind: 'assignment'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'throw' }
  | { readonly kind: 'other' };

export type Expression = Span & ExpressionShape;
