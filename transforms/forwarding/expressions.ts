// How to write a default as an argument somewhere else.
import { nameCalled } from '../../src/model/call';
import { type Expression, childrenOf, isFunctionLiteral } from '../../src/model/expression';
import type { Parameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { type Type, containsType } from '../../src/model/types';
import {
  type Default,
  type View,
  acceptedType,
  asAscription,
  callOf,
  headOf,
  onOneLine,
  parameterType,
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

/** An argument of an overloaded method has no expected type, so this writes that of the parameter into it. */
export function ascribed(view: View, method: Method, parameter: Parameter, text: string, declared: Default): string {
  const ending = literalEnding(declared.expression, acceptedType(view, method, parameter));
  if (ending) return text + ending;
  return `(${isOperand(declared.expression) ? text : `(${text})`}: ${asAscription(onOneLine(parameter.type.text))})`;
}
