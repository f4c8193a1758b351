// Which default arguments a method has, its own or inherited.
import type { Expression } from '../../model/expression';
import type { Parameter, Snippet } from '../../model/header';
import { type Method, hasDefaults } from '../../model/method';
import { codeOf } from '../../syntax/bodies/code';
import type { View } from '../project';
import { type Alternative, alternativeFor } from './alternatives';

/** The compiler makes no `copy` for a case class with a repeated parameter. */
function exists({ origin, parameters }: Method): boolean {
  return origin !== 'copy' || !parameters.some(({ repeated }) => repeated);
}

/** The methods whose defaults an alternative has: itself and those that it overrides, nearest first. */
export function defaultSources({ method, overridden }: Alternative): Method[] {
  const chain = [method, ...overridden.filter(({ certain }) => certain).map((each) => each.method)];
  return chain.filter((each) => hasDefaults(each) && exists(each));
}

/** The parameters that a call of a method may leave out. An override inherits defaults by position. */
export function optionalParameters(view: View, method: Method): Parameter[] {
  const sources = defaultSources(alternativeFor(view, method.owner, method) ?? { method, overridden: [] });
  return method.parameters.filter((_, index) => sources.some(({ parameters }) => parameters[index]?.default));
}

/** A default as one method declares it. */
export interface Default {
  readonly method: Method;
  readonly parameter: Parameter;
  readonly value: Snippet;
  readonly expression: Expression;
}

export function defaultOf(method: Method, parameter: Parameter | undefined): Default | undefined {
  const value = parameter?.default;
  const expression = value && codeOf(method.definition).defaults.get(value.start);
  return expression && { method, parameter, value, expression };
}
