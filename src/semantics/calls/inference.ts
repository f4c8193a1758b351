// The static type of an expression, where it is plain from what is written. This is no type checker: it often has no answer.
import {
  type Definition,
  type SourceFile,
  Modifier,
  definitionAt,
  has,
  isTemplate,
  ownerOf,
} from '../../model/outline';
import type { Span } from '../../model/source';
import type { Expression } from '../../model/syntax';
import { type Type, UNKNOWN } from '../../model/types';
import { parseExpression } from '../../syntax/trees/expressions';
import { alternativeFor } from '../methods/alternatives';
import { methodOf } from '../methods/declared';
import { resultType } from '../methods/signatures';
import type { Position } from '../names/binding';
import { classTypeOf, typeOfTerm, widened } from '../names/terms';
import { type View, perView } from '../project';
import { literalType, standardNameOf, standardType } from '../standard/types';
import { resolveType, tupleType } from '../types/resolve-type';
import { sameType } from '../types/same-type';
import { type TypedArgument } from './applicability';
import { resultOfApplication } from './call-results';
import { calleeOf, constructorsOf, isTermLike, referenceOf } from './callees';

export function positionAt(file: SourceFile, offset: number): Position {
  return { scope: definitionAt(file, offset), offset };
}

export function typeOfSpan(view: View, file: SourceFile, span: Span): Type | undefined {
  return typeOf(view, file, parseExpression(file.text, span));
}

const inferred = perView((_, _definition: Definition) => ({ type: undefined as Type | undefined, started: false }));

/** The type that a `def` or a `val` without a written one gets from its body. */
export function inferredResultOf(view: View, definition: Definition): Type | undefined {
  const entry = inferred(view, definition);
  const { file, bodyStart, bodyEnd } = definition;
  if (has(definition, Modifier.Procedure)) return standardType(view, 'scala.Unit');
  if (
    entry.started ||
    bodyStart < 0 ||
    has(definition, Modifier.Pattern | Modifier.Macro) ||
    mayInheritResult(view, definition)
  )
    return entry.type;
  entry.started = true;
  const type = typeOfSpan(view, file, { start: bodyStart, end: bodyEnd });
  // A context function is applied as soon as it is mentioned.
  if (type && standardNameOf(widened(type)).startsWith('scala.ContextFunction')) return undefined;
  return (entry.type = type && widened(type));
}

/** An override without a written type gets its parent's on Scala 3, and on 2.13 with `-Xsource:3`. */
function mayInheritResult(view: View, definition: Definition): boolean {
  const owner = ownerOf(definition);
  const method = definition.kind === 'def' && owner && isTemplate(owner) ? methodOf(definition) : undefined;
  return (
    has(definition, Modifier.Override) ||
    (!!method && (alternativeFor(view, method.owner, method)?.overridden.length ?? 0) > 0)
  );
}

/** A call asks for its receiver's type more than once, which would take exponential time in a chain of calls. */
const typed = new WeakMap<Expression, { readonly view: View; readonly type: Type | undefined }>();

/** It may be a singleton type, and its arguments may be unknown. */
export function typeOf(view: View, file: SourceFile, expression: Expression): Type | undefined {
  const known = typed.get(expression);
  if (known?.view === view) return known.type;
  const type = inferType(view, file, expression);
  typed.set(expression, { view, type });
  return type;
}

function inferType(view: View, file: SourceFile, expression: Expression): Type | undefined {
  const of = (inner: Expression | undefined): Type => widened((inner && typeOf(view, file, inner)) ?? UNKNOWN);
  const written = (text: string | undefined): Type =>
    text === undefined ? UNKNOWN : resolveType(view, text, positionAt(file, expression.start));
  switch (expression.kind) {
    case 'literal':
      return literalType(view, expression.className);
    case 'ascription':
      return expression.type.startsWith('@') ? undefined : written(expression.type);
    case 'tuple':
      return tupleType(view, expression.elements.map(of));
    case 'lambda':
      return standardType(view, `scala.Function${expression.parameters.length}`, [
        ...expression.parameters.map(({ type }) => written(type)),
        of(expression.body),
      ]);
    case 'throw':
      return standardType(view, 'scala.Nothing');
    case 'assignment':
      return expression.target.kind === 'call' ? undefined : standardType(view, 'scala.Unit');
    case 'branches':
      return commonType(
        view,
        expression.results.map((result) => typeOf(view, file, result)),
      );
    case 'new':
      return typeOfCreation(view, file, written(expression.type), expression.args);
    case 'name':
    case 'select':
    case 'call':
    case 'typeApplication':
      return hasOwnPlaceholder(expression) ? undefined : typeOfApplication(view, file, expression);
    default:
      return undefined;
  }
}

/** Whether an expression is short for a lambda: `_.size`, `f(_, 2)`. */
export function hasOwnPlaceholder(expression: Expression): boolean {
  if (expression.kind === 'placeholder') return true;
  if (expression.kind === 'select') return hasOwnPlaceholder(expression.target);
  if (expression.kind === 'typeApplication') return hasOwnPlaceholder(expression.callee);
  if (expression.kind === 'ascription') return expression.value.kind === 'placeholder';
  if (expression.kind !== 'call') return false;
  const isInfix = expression.callee.end === expression.end;
  return (
    hasOwnPlaceholder(expression.callee) ||
    expression.args.some(
      (arg) => (isInfix || arg.kind === 'placeholder' || arg.kind === 'ascription') && hasOwnPlaceholder(arg),
    )
  );
}

export function commonType(view: View, types: readonly (Type | undefined)[]): Type | undefined {
  const values = types
    .filter((type) => !type || standardNameOf(type) !== 'scala.Nothing')
    .map((type) => type && widened(type));
  const [first = types[0]] = values;
  if (!first || values.includes(undefined)) return undefined;
  if (values.every((type) => type && sameType(view, type, first) === 'yes')) return first;
  const isOneClass =
    first.kind === 'class' && values.every((type) => type?.kind === 'class' && type.definition === first.definition);
  return isOneClass ? { ...first, args: first.args.map(() => UNKNOWN) } : undefined;
}

function typedArguments(view: View, file: SourceFile, args: readonly Expression[]): TypedArgument[] {
  return args.map((arg) => {
    if (arg.kind === 'assignment' && arg.target.kind === 'name')
      return { name: arg.target.name, type: typeOf(view, file, arg.value) };
    return /\*$/.test(file.text.slice(arg.end - 1, arg.end))
      ? { spliced: true, type: undefined }
      : { type: typeOf(view, file, arg) };
  });
}

function typeOfCreation(view: View, file: SourceFile, type: Type, args: readonly Expression[]): Type | undefined {
  if (type.kind === 'unknown') return undefined;
  if (type.kind !== 'class' || type.args.length > 0 || classTypeOf(type.definition).args.length === 0) return type;
  const created = resultOfApplication(
    view,
    constructorsOf(view, type.definition),
    [],
    [typedArguments(view, file, args)],
  );
  return created ?? { ...type, args: classTypeOf(type.definition).args.map(() => UNKNOWN) };
}

function typeOfApplication(view: View, file: SourceFile, expression: Expression): Type | undefined {
  const lists: (readonly Expression[])[] = [];
  let head = expression;
  for (; head.kind === 'call'; head = head.callee) lists.unshift(head.args);
  const position = positionAt(file, expression.start);
  const typeArguments =
    head.kind === 'typeApplication' ? head.types.map((text) => resolveType(view, text, position)) : [];
  if (head.kind === 'typeApplication') head = head.callee;
  const reference = referenceOf(view, file, head);
  if (reference && lists.length + typeArguments.length === 0 && isTermLike(reference))
    return 'binding' in reference ? typeOfTerm(view, reference.binding) : reference.type;
  const callee = calleeOf(view, file, head);
  if (!callee || callee.methods.length === 0)
    return head.kind === 'select' ? universalResult(view, file, head, lists.length) : undefined;
  return resultOfApplication(
    view,
    callee,
    typeArguments,
    lists.map((args) => typedArguments(view, file, args)),
  );
}

/** Results of methods that nothing declares: those of every value, a case class's `tupled`, and `String`'s by conversion. */
function universalResult(
  view: View,
  file: SourceFile,
  select: Expression & { kind: 'select' },
  lists: number,
): Type | undefined {
  const { name, target } = select;
  if (name === 'toString' && lists < 2) return literalType(view, 'String');
  if (['==', '!='].includes(name) && lists === 1) return literalType(view, 'Boolean');
  if (name === 'tupled' && lists === 1) {
    const [apply, ...others] = calleeOf(view, file, target)?.methods ?? [];
    return apply?.origin === 'apply' && others.length === 0 && apply.typeParameters.length === 0
      ? resultType(view, apply)
      : undefined;
  }
  const receiver = widened(typeOf(view, file, target) ?? UNKNOWN);
  if (standardNameOf(receiver) !== 'java.lang.String') return undefined;
  return name === '+' && lists === 1 ? receiver : undefined;
}
