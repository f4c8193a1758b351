// What a default expression depends on, and how to write it as an argument somewhere else.
import type { Parameter, Snippet } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import type { SourceFile } from '../../src/model/outline';
import { type Answer, containsType } from '../../src/model/types';
import { valueTypeOf } from '../../src/semantics/calls/applicability';
import { isTermLike, referenceOf } from '../../src/semantics/calls/callees';
import { typeOfSpan } from '../../src/semantics/calls/inference';
import { parameterType } from '../../src/semantics/methods/signatures';
import { widened } from '../../src/semantics/names/terms';
import type { View } from '../../src/semantics/project';
import { standardNameOf } from '../../src/semantics/standard/types';
import { sameType } from '../../src/semantics/types/same-type';
import { isSubtype } from '../../src/semantics/types/subtyping';
import { isArgumentName } from '../../src/syntax/bodies/mentions';
import { isInfixOperator } from '../../src/syntax/bodies/operands';
import { Token, isName } from '../../src/syntax/tokens';
import { binderAt, tokensOf } from '../../src/syntax/tokens/file-tokens';
import { parseExpression } from '../../src/syntax/trees/expressions';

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
    if (!isInfixOperator(tokens, at) && !(binder && binder.nameSpan.start >= start))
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

/** Whether it means the same wherever it is written. */
export function isConstant(text: string): boolean {
  return /^(?:-?\d[\w.]*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\]|\\.)'|true|false|null|None|Nil|\(\))$/.test(text);
}

/** False for a constant, a standard collection of constants, and the name of a value. */
export function mayUseImplicits(
  view: View,
  {
    method: {
      definition: { file },
    },
    value,
  }: Declared,
): boolean {
  const collection = /^(?:List|Set|Seq|Vector|Map|Some|Option)(?:\.empty)?(?:\[[\w, ]+\])?(?:\((.*)\))?$/.exec(
    value.text,
  );
  const elements = collection ? (collection[1]?.split(/,|->/) ?? []) : [value.text];
  if (elements.every((element) => element === '' || isConstant(element.trim()))) return false;
  const reference = referenceOf(view, file, parseExpression(file.text, value));
  return !reference || !isTermLike(reference);
}

export function mentionsTypeParameter(view: View, method: Method, parameter: Parameter): boolean {
  return containsType(
    parameterType(view, method, parameter),
    (type) => type.kind === 'parameter' && type.owner === method.definition,
  );
}

/** How the type of a default, taken by itself, relates to that of its parameter. */
export function typeOfDefault(view: View, method: Method, parameter: Parameter): { isExact: boolean; fits: Answer } {
  const actual = parameter.default && typeOfSpan(view, method.definition.file, parameter.default);
  const expected = valueTypeOf(parameterType(view, method, parameter));
  if (!actual) return { isExact: false, fits: 'maybe' };
  const isExact = sameType(view, widened(actual), expected) === 'yes' || sameType(view, actual, expected) === 'yes';
  return { isExact, fits: isExact ? 'yes' : isSubtype(view, actual, expected) };
}

/** An argument of an overloaded method has no expected type, so this writes that of the parameter into it. */
export function ascribed(view: View, method: Method, parameter: Parameter, text: string): string {
  const name = standardNameOf(valueTypeOf(parameterType(view, method, parameter)));
  const suffix = { 'scala.Long': 'L', 'scala.Double': '.0' }[name];
  if (suffix && /^-?(?:0|[1-9]\d*)$/.test(text)) return text + suffix;
  const type = parameter.type.text.replace(/\s+/g, ' ');
  const isOperand = isConstant(text) || /^(?:new )?[\w.]+(?:\[[\w, [\]]*\])?(?:\([^()]*\))?$/.test(text);
  const value = (isOperand && !/^_/.test(text)) || /^\{[^{}]*\}$/.test(text) ? text : `(${text})`;
  return `(${value}: ${type.includes('=>') ? `(${type})` : type})`;
}
