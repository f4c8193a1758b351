// What a default expression depends on, and how to write it as an argument somewhere else.
import { nameCalled } from '../../src/model/call';
import { type Expression, childrenOf, isFunctionLiteral, textOf } from '../../src/model/expression';
import type { Parameter, Snippet } from '../../src/model/header';
import { type Method, firstCalledList, isExplicit } from '../../src/model/method';
import { type SourceFile, isCompiled, isStandard } from '../../src/model/outline';
import { type Answer, containsType } from '../../src/model/types';
import {
  Token,
  TypeVariables,
  type View,
  acceptedType,
  binderAt,
  callOf,
  codeOf,
  headOf,
  isArgumentName,
  isInfixOperator,
  isName,
  isStable,
  isSubtype,
  listsWithEvidence,
  parameterType,
  positionOf,
  resolveCall,
  sameType,
  searchView,
  standardNameOf,
  tokensOf,
  typeOf,
  typeWithoutExpectation,
  widened,
  widensTo,
} from '../../src/semantics';

/** A default as one member of a family declares it. */
export interface Declared {
  readonly method: Method;
  readonly parameter: Parameter;
  readonly value: Snippet;
}

/** The names that a piece of code takes from its surroundings, `this` and `super` among them. */
export function freeNamesIn(file: SourceFile, { start, end }: Snippet): Snippet[] {
  const tokens = tokensOf(file);
  const names: Snippet[] = [];
  for (let at = tokens.indexAt(start); at < tokens.count && tokens.start(at) < end; at++) {
    const kind = tokens.kind(at);
    const isReference = (isName(kind) && kind !== Token.Operator) || kind === Token.This || kind === Token.Super;
    if (!isReference || tokens.kind(at - 1) === Token.Dot || isArgumentName(tokens, at)) continue;
    const binder = binderAt(file, tokens.name(at), tokens.start(at));
    if (!isInfixOperator(tokens, at) && !(binder && binder.name.start >= start))
      names.push({ ...tokens.span(at), text: tokens.name(at) });
  }
  return names;
}

/** The parameters that a default can see: those of earlier lists. */
const isBefore = (one: Parameter, { method, parameter }: Declared): boolean =>
  method.lists.findIndex(({ parameters }) => parameters.includes(one)) <
  method.lists.findIndex(({ parameters }) => parameters.includes(parameter));

/** Its mentions of parameters, which are those before it, or of outer names that are spelt like the others. */
export function parameterNamesIn(declared: Declared, before: boolean): Snippet[] {
  const { method, value } = declared;
  return freeNamesIn(method.definition.file, value).filter(({ text }) =>
    method.parameters.some((each) => each.name === text && isBefore(each, declared) === before),
  );
}

/** Whether a default means the same wherever it is written. */
export function isConstant(method: Method, parameter: Parameter): boolean {
  const value = expressionOf(method, parameter);
  if (value?.kind === 'parens') return value.list.args.length === 0;
  if (value?.kind === 'name') return value.name === 'None' || value.name === 'Nil';
  return value?.kind === 'literal' && !textOf(value).includes('\n');
}

/** Whether a default looks as if it fitted every type argument: a function, or a call with nothing to infer from. */
export function looksPolymorphic(value: Expression): boolean {
  const call = callOf(headOf(value));
  const isEmptyCall = call.lists.length > 0 && call.lists.every(({ args }) => args.length === 0);
  const holdsFunction = (part: Expression): boolean =>
    isFunctionLiteral(part) || part.kind === 'eta' || childrenOf(part).some(holdsFunction);
  return isEmptyCall || ['empty', 'identity', '???'].includes(nameCalled(call)) || holdsFunction(value);
}

/** Whether `: T` can follow it without parentheses around it. */
function isOperand(value: Expression | undefined): boolean {
  if (value?.kind === 'call') return value.list.style === 'parens' && isOperand(value.callee);
  if (value?.kind === 'typeApplication') return isOperand(value.callee);
  if (value?.kind === 'select') return value.notation === 'dot';
  if (value?.kind === 'block') return textOf(value).startsWith('{');
  return !!value && ['literal', 'name', 'new', 'parens'].includes(value.kind);
}

export const expressionOf = ({ definition }: Method, parameter: Parameter): Expression | undefined =>
  codeOf(definition).defaults.get(parameter.default?.start ?? -1);

/** False for constants, the names of values, and calls with those that take no implicit argument or conversion. */
export function mayUseImplicits(view: View, { method, parameter }: Declared): boolean {
  const isPlain = (expression: Expression): boolean => {
    if (expression.kind === 'literal' || isStable(view, expression)) return true;
    const call = callOf(headOf(expression));
    const resolution = resolveCall(view, call);
    const isDirect =
      resolution.kind === 'resolved' &&
      isCompiled(resolution.method.owner.file) &&
      listsWithEvidence(resolution.method).every(isExplicit);
    return (
      isDirect &&
      [
        ...(call.receiver ? [call.receiver] : []),
        ...call.lists.flatMap(({ args }) => args.map(({ value }) => value)),
      ].every(isPlain)
    );
  };
  const expression = expressionOf(method, parameter);
  return !expression || !isPlain(expression);
}

/** Whether a default becomes its parameter's type only by a view that the project or a library declares. */
export function needsOwnView(view: View, { method, parameter }: Declared): boolean {
  const value = expressionOf(method, parameter);
  if (!value || typeOfDefault(view, method, parameter).fits !== 'no') return false;
  const wanted = acceptedType(view, method, parameter);
  const search = searchView(view, typeOf(view, value), wanted, positionOf(value), new TypeVariables(view));
  return search.kind === 'found' && search.method !== undefined && !isStandard(search.method.owner.file);
}

export function mentionsTypeParameter(view: View, method: Method, parameter: Parameter): boolean {
  return containsType(
    parameterType(view, method, parameter),
    (type) => type.kind === 'parameter' && type.owner === method.definition,
  );
}

/** How the type of a default, taken by itself, relates to that of its parameter. */
export function typeOfDefault(view: View, method: Method, parameter: Parameter): { isExact: boolean; fits: Answer } {
  const expression = expressionOf(method, parameter);
  const actual = expression && typeWithoutExpectation(view, expression);
  const expected = acceptedType(view, method, parameter);
  if (!actual || actual.kind === 'unknown') return { isExact: false, fits: 'maybe' };
  const isExact = sameType(view, widened(actual), expected) === 'yes' || sameType(view, actual, expected) === 'yes';
  return { isExact, fits: isExact ? 'yes' : isSubtype(view, actual, expected) };
}

/** Without an expected type, `if (c) 1 else 2.5` gives `1.0`. */
function mixesNumbers(view: View, value: Expression): boolean {
  const parts = childrenOf(value);
  const types = parts.map((part) => widened(typeOf(view, part)));
  return (
    types.some((one) => types.some((other) => widensTo(one, other))) || parts.some((part) => mixesNumbers(view, part))
  );
}

/** Whether a default fits its parameter, and has the same value, where no type is expected of it. */
export function standsAlone(view: View, declared: Declared): boolean {
  const { method, parameter } = declared;
  const value = expressionOf(method, parameter);
  if (!value || typeOfDefault(view, method, parameter).fits !== 'yes' || mixesNumbers(view, value)) return false;
  const alone = typeWithoutExpectation(view, value);
  if (sameType(view, alone, typeOf(view, value)) === 'yes') return true;
  // Other type arguments can find other implicits, or cast the result to `Nothing`.
  return !mayUseImplicits(view, declared) && standardNameOf(alone) !== 'scala.Nothing';
}

/** Whether some namesake could take a default as an argument, which it could not with the parameter's type. */
export function letsIn(
  view: View,
  { method, parameter }: Declared,
  namesakes: readonly Method[],
  isNamed: boolean,
): boolean {
  const value = expressionOf(method, parameter);
  const own = acceptedType(view, method, parameter);
  const position = firstCalledList(method)?.parameters.indexOf(parameter) ?? -1;
  if (!isNamed && position < 0) return true;
  return namesakes.some((other) => {
    const list = firstCalledList(other)?.parameters ?? [];
    const twin = isNamed
      ? other.parameters.find(({ name }) => name === parameter.name)
      : (list[position] ?? list.find(({ repeated }) => repeated));
    const theirs = twin && acceptedType(view, other, twin);
    if (!theirs || isSubtype(view, own, theirs) === 'yes') return false;
    if (!value || containsType(theirs, ({ kind }) => kind === 'parameter')) return true;
    const alone = typeWithoutExpectation(view, value);
    return widensTo(widened(alone), theirs) || isSubtype(view, alone, theirs) !== 'no';
  });
}

/** An argument of an overloaded method has no expected type, so this writes that of the parameter into it. */
export function ascribed(view: View, method: Method, parameter: Parameter, text: string, declared: Declared): string {
  const name = standardNameOf(acceptedType(view, method, parameter));
  const suffix = { 'scala.Long': 'L', 'scala.Double': '.0' }[name];
  if (suffix && /^-?(?:0|[1-9]\d*)$/.test(text)) return text + suffix;
  const type = parameter.type.text.replace(/\s+/g, ' ');
  const value = isOperand(expressionOf(declared.method, declared.parameter)) ? text : `(${text})`;
  return `(${value}: ${type.includes('=>') ? `(${type})` : type})`;
}
