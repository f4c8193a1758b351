// Code as it is written, before any name in it is resolved.
import type { Snippet } from './header';
import type { Definition, SourceFile } from './outline';
import type { Span } from './source';
import type { LiteralClass } from './syntax';

export interface Argument extends Span {
  /** The `x` of `x = 1`. */
  readonly name: Snippet | undefined;
  /** Without the name, and without `: _*` or `*`. */
  readonly value: Expression;
  readonly spliced: boolean;
}

/** It spans its brackets, if it has any. */
export interface ArgumentList extends Span {
  /**
   * `operand` is the bare operand of an infix call, and `colon` is Scala 3's `f:` before an indented block. An `implied`
   * list is one that the compiler writes, as for a `for`.
   */
  readonly style: 'parens' | 'braces' | 'colon' | 'operand' | 'implied';
  readonly using: boolean;
  readonly args: readonly Argument[];
}

/** It spans the brackets. */
export interface TypeArguments extends Span {
  readonly types: readonly Snippet[];
}

export type Pattern = Span &
  (
    | { readonly kind: 'variable'; readonly name: Snippet; readonly inner: Pattern | undefined }
    | { readonly kind: 'typed'; readonly type: Snippet }
    | { readonly kind: 'extractor'; readonly path: Expression; readonly parts: readonly Pattern[] }
    | { readonly kind: 'stable'; readonly path: Expression }
    | { readonly kind: 'tuple'; readonly parts: readonly Pattern[] }
    /** The `_*` that takes the rest of a sequence. */
    | { readonly kind: 'rest' }
    /** `_`, a literal, alternatives, or what has no model here. */
    | { readonly kind: 'other'; readonly parts: readonly Pattern[] }
  );

export interface Clause {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly body: Expression;
  /** Where the pattern's variables are visible. */
  readonly extent: Span;
  /** It stands for a generator or a value of a `for`. */
  readonly isEnumerator?: boolean;
}

export interface LambdaParameter {
  /** For `_ + 1`, it is the placeholder. */
  readonly name: Snippet;
  readonly type: Snippet | undefined;
  readonly isImplicit: boolean;
}

interface Shapes {
  literal: { className: LiteralClass };
  /** `this` is a name too. */
  name: { name: string };
  /** `super`, `super[T]`, `C.super` and `C.this`. */
  self: { keyword: 'this' | 'super'; outer: string | undefined; mixin: string | undefined };
  /** The name of a prefix operator is `unary_-`. An `implied` one is not written: its span is that of a `<-` or `=`. */
  select: {
    target: Expression;
    name: string;
    nameSpan: Span;
    notation: 'dot' | 'infix' | 'prefix' | 'postfix' | 'implied';
  };
  /** An infix operation, an update and a `for` are the calls that they stand for. */
  call: { callee: Expression; list: ArgumentList };
  typeApplication: { callee: Expression; typeArguments: TypeArguments };
  /** A constructor, after `new` or `extends`. Its arguments are calls around it. */
  new: { type: Snippet; nameSpan: Span };
  /** A definition among statements, or an anonymous class. Its code is read by itself. */
  definition: { definition: Definition };
  lambda: { parameters: readonly LambdaParameter[]; body: Expression; style: 'plain' | 'placeholders' | 'contextual' };
  placeholder: object;
  /** `f _`. */
  eta: { target: Expression };
  /** Without a scrutinee, it is a function. */
  match: { scrutinee: Expression | undefined; clauses: readonly Clause[] };
  if: { condition: Expression; branches: readonly Expression[] };
  try: { body: Expression; handler: Expression | undefined; finalizer: Expression | undefined };
  /** `()`, `(a)` or a tuple. */
  parens: { list: ArgumentList };
  block: { statements: readonly Expression[] };
  ascription: { value: Expression; type: Snippet };
  assignment: { target: Expression; value: Expression };
  /** Code of which only the parts and the type matter. */
  compound: { role: 'loop' | 'throw' | 'return' | 'string' | 'element' | 'other'; parts: readonly Expression[] };
}

interface Node extends Span {
  /** The definition whose body, default or parent it is in. */
  readonly owner: Definition;
  readonly file: SourceFile;
  parent: Expression | undefined;
}

export type ExpressionKind = keyof Shapes;
export type ShapeOf<Kind extends ExpressionKind> = Readonly<Shapes[Kind]>;
export type ExpressionOf<Kind extends ExpressionKind> = Node & { readonly kind: Kind } & ShapeOf<Kind>;
export type Expression = { [Kind in ExpressionKind]: ExpressionOf<Kind> }[ExpressionKind];

/** A name that a lambda, a case clause or a `for` binds. Definitions and their parameters are in the outline instead. */
export interface Binder extends LambdaParameter {
  /** Where it is visible. */
  readonly extent: Span;
  readonly holder: ExpressionOf<'lambda'> | ExpressionOf<'match'>;
  /** Of its parameter or its clause. */
  readonly index: number;
}

export function pathsIn(pattern: Pattern): Expression[] {
  return [...('path' in pattern ? [pattern.path] : []), ...subpatternsOf(pattern).flatMap(pathsIn)];
}

export function subpatternsOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'variable') return pattern.inner ? [pattern.inner] : [];
  return 'parts' in pattern ? pattern.parts : [];
}

const present = (...parts: (Expression | undefined)[]): Expression[] => parts.filter((part) => part !== undefined);

/** The expressions directly inside one, without those in patterns. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'select':
    case 'eta':
      return [expression.target];
    case 'call':
      return [expression.callee, ...expression.list.args.map(({ value }) => value)];
    case 'typeApplication':
      return [expression.callee];
    case 'lambda':
      return [expression.body];
    case 'match':
      return present(expression.scrutinee, ...expression.clauses.flatMap(({ guard, body }) => [guard, body]));
    case 'if':
      return [expression.condition, ...expression.branches];
    case 'try':
      return present(expression.body, expression.handler, expression.finalizer);
    case 'parens':
      return expression.list.args.map(({ value }) => value);
    case 'block':
      return expression.statements;
    case 'ascription':
      return [expression.value];
    case 'assignment':
      return [expression.target, expression.value];
    case 'compound':
      return expression.parts;
    default:
      return [];
  }
}

/** What parentheses or braces hold, if it is one expression; else the expression itself. */
export function unwrapped(expression: Expression): Expression {
  const [only, second] = expression.kind === 'parens' || expression.kind === 'block' ? childrenOf(expression) : [];
  const isAssignment = expression.kind === 'parens' && expression.list.args[0]?.name !== undefined;
  const isStatement = only?.kind === 'definition' && only.definition.kind !== 'anonymous';
  return only && !second && !isAssignment && !isStatement ? unwrapped(only) : expression;
}

/** The expressions that give a block, an `if`, a `match` or a `try` its value. Any other is its own outcome. */
export function outcomesOf(written: Expression): readonly Expression[] {
  const expression = unwrapped(written);
  const bodies = ({ clauses }: ShapeOf<'match'>): Expression[] => clauses.flatMap(({ body }) => outcomesOf(body));
  if (expression.kind === 'match' && expression.scrutinee) return bodies(expression);
  if (expression.kind === 'if' && expression.branches.length > 1) return expression.branches.flatMap(outcomesOf);
  if (expression.kind === 'try') {
    const handler = expression.handler && unwrapped(expression.handler);
    return [...outcomesOf(expression.body), ...(handler?.kind === 'match' ? bodies(handler) : [])];
  }
  const last = expression.kind === 'block' ? expression.statements.at(-1) : undefined;
  return last && last !== expression ? outcomesOf(last) : [expression];
}

export type FunctionLiteral = ExpressionOf<'lambda'> | (ExpressionOf<'match'> & { readonly scrutinee: undefined });

export function isFunctionLiteral(expression: Expression): expression is FunctionLiteral {
  return expression.kind === 'lambda' || (expression.kind === 'match' && !expression.scrutinee);
}

export function textOf({ file, start, end }: Span & { readonly file: SourceFile }): string {
  return file.text.slice(start, end);
}
