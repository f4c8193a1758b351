// How to write a default as an argument somewhere else.
import { nameCalled } from '../../src/model/call';
import { type Expression, childrenOf, isFunctionLiteral } from '../../src/model/expression';
import type { Parameter } from '../../src/model/header';
import { type Method, firstCalledList } from '../../src/model/method';
import { type Type, containsType } from '../../src/model/types';
import {
  type Default,
  type View,
  acceptedType,
  asAscription,
  callOf,
  headOf,
  isSubtype,
  onOneLine,
  parameterType,
  typeWithoutExpectation,
  widened,
  widensTo,
} from '../../src/semantics';
import { isOperand, literalEnding } from '../support/operands';

/** Whether a default looks as if it fitted every type argument: a function, or a call with nothing to infer from. */
export function looksPolymorphic(value: Expression): boolean {
  const call = callOf(headOf(value));
  const isEmptyCall = call.lists.length > 0 && call.lists.every(({ args }) => args.length === 0);
  const holdsFunction = (part: Expression): boolean =>
    isFunctionLiteral(part) || part.kind === 'eta' || childrenOf(part).some(holdsFunction);
  return isEmptyCall || ['empty', 'identity', '???'].includes(nameCalled(call)) || holdsFunction(value);
}

export function mentionsTypeParameter(view: View, { method, parameter }: Default): boolean {
  const isOwn = (type: Type): boolean => type.kind === 'parameter' && type.owner === method.definition;
  return containsType(parameterType(view, method, parameter), isOwn);
}

/** Whether some namesake could take a default as an argument, which it could not with the parameter's type. */
export function letsIn(view: View, declared: Default, namesakes: readonly Method[], isNamed: boolean): boolean {
  const { method, parameter, expression } = declared;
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
    if (containsType(theirs, ({ kind }) => kind === 'parameter')) return true;
    const alone = typeWithoutExpectation(view, expression);
    return widensTo(widened(alone), theirs) || isSubtype(view, alone, theirs) !== 'no';
  });
}

/** An argument of an overloaded method has no expected type, so this writes that of the parameter into it. */
export function ascribed(view: View, method: Method, parameter: Parameter, text: string, declared: Default): string {
  const ending = literalEnding(declared.expression, acceptedType(view, method, parameter));
  if (ending) return text + ending;
  return `(${isOperand(declared.expression) ? text : `(${text})`}: ${asAscription(onOneLine(parameter.type.text))})`;
}
