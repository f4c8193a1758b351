// The arguments that fit the chosen method by their types, and that a compiler may reject all the same.
import type { Call } from '../../model/call';
import { type Argument, type Expression, unwrapped } from '../../model/expression';
import { ILL_TYPED, type Type, UNKNOWN } from '../../model/types';
import { valueTypeOf } from '../methods/signatures';
import type { View } from '../project';
import { functionParts } from '../standard/types';
import { inputsOf } from '../typer/binders';
import type { Candidate } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { functionType, signatureOf } from '../types/functions';
import { sameType } from '../types/same-type';
import { TypeVariables } from '../types/variables';
import type { Application, Passing } from './application';
import { isExpression } from './arguments';
import { fitOperand } from './compatibility';
import { makesFunction } from './eta-expansion';
import { arityOf, deferredShapeOf, fitOfLiterals, formalsAt, isUntyped, literalIn } from './function-shapes';

/** A function literal fits `Any`, but gets no types for its parameters from it (Scala specification 6.23). */
function lacksInputs(view: View, value: Expression): boolean {
  const literal = literalIn(value);
  return !!literal && !view.assumption?.types.has(value) && inputsOf(view, literal).includes(ILL_TYPED);
}

/** Where all alternatives take a function of the same types, Scala 3 expects one at that position, whatever is named there. */
function standsForFunction(
  view: View,
  call: Call,
  shaped: readonly Candidate[],
  { name, value }: Argument,
  index: number,
): boolean {
  if (!name || literalIn(value)) return false;
  const lists = formalsAt(view, shaped, call, index)
    .flatMap((type) => functionParts(type) ?? [])
    .map(({ parameters }) => parameters);
  const [inputs = []] = lists;
  const isAlike = (list: readonly Type[]): boolean =>
    list.length === inputs.length && list.every((type, at) => sameType(view, type, inputs[at] ?? UNKNOWN) === 'yes');
  if (lists.length < shaped.length || inputs.length === 0 || !lists.every(isAlike)) return false;
  const expected = functionType(view, { parameters: inputs, result: UNKNOWN });
  const leeway = { views: positionOf(call), isInSightOnly: true };
  return fitOperand(view, new TypeVariables(view), { value }, expected, leeway).fits === 'no';
}

/** The named argument that stands where all of several alternatives take a function. */
export function misplacedFunctionIn(view: View, call: Call, among: readonly Candidate[]): Expression | undefined {
  if (among.length < 2) return undefined;
  return call.lists[0]?.args.find((argument, index) => standsForFunction(view, call, among, argument, index))?.value;
}

/** Scala 3 rejects these only among overloads, and no specification says that it must. */
export function refusedArgumentIn(
  view: View,
  call: Call,
  shaped: readonly Candidate[],
  application: Application,
): Expression | undefined {
  if (view.version !== '3' || shaped.length < 2 || application.method.extension) return undefined;
  const isRefused = (value: Expression, { parameter, operand }: Passing): boolean => {
    if (isUntyped(value) && fitOfLiterals(view, application.candidate, call) === 'no') return true;
    if (operand.name === undefined || deferredShapeOf(view, call, shaped, value)) return false;
    // A named function that has been typed for the choice stays a function.
    const type = valueTypeOf(application.typeOfParameter(parameter));
    const isFunction = (): boolean => literalIn(value)?.kind === 'lambda' || makesFunction(view, unwrapped(value));
    return !functionParts(type) && signatureOf(view, type) !== undefined && isFunction();
  };
  const refused = call.lists[0]?.args.find(({ value }) =>
    application.passings.some((each) => each.operand.value === value && isRefused(value, each)),
  );
  return misplacedFunctionIn(view, call, shaped) ?? refused?.value;
}

/** Scala 3 takes a literal's parameters for one tuple if an alternative takes a unary function there, and none takes its own. */
export function mayMistakeForTuple(view: View, call: Call, shaped: readonly Candidate[]): boolean {
  if (view.version !== '3' || shaped.length < 2) return false;
  return (call.lists[0]?.args ?? []).some(({ name, value }, index) => {
    const literal = name ? undefined : literalIn(value);
    if (!literal || arityOf(literal) === 1) return false;
    const formals = formalsAt(view, shaped, call, index);
    const arities = formals.map((each) => functionParts(each)?.parameters.length);
    const takesAsItIs = (type: Type): boolean =>
      signatureOf(view, valueTypeOf(type))?.parameters.length === arityOf(literal);
    return arities.includes(1) && !arities.includes(arityOf(literal)) && formals.some(takesAsItIs);
  });
}

/** Scala 3.3 accepts `f(b = 2, 3)`, where `a` is left to its default, and later releases do not. */
function skipsDefault({ method, defaults }: Application, { parameter, operand }: Passing): boolean {
  const parameters = method.lists.find((list) => list.parameters.includes(parameter))?.parameters ?? [];
  return (
    operand.name === undefined &&
    parameters.slice(0, parameters.indexOf(parameter)).some((each) => defaults.includes(each))
  );
}

/** An argument that fits by its type, and may not compile all the same. */
export function doubtfulArgumentIn(view: View, application: Application): Expression | undefined {
  return application.passings.flatMap((passing) =>
    (passing.tupled ?? [passing.operand])
      .map(({ value }) => value)
      .filter(isExpression)
      .filter(
        (value) => lacksInputs(view, value) || (application.defaults.length > 0 && skipsDefault(application, passing)),
      ),
  )[0];
}
