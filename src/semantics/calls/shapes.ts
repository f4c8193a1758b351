// The first step of overloading resolution: the alternatives that fit a call without the types of its arguments.
import type { Call } from '../../model/call';
import { isFunctionLiteral, unwrapped } from '../../model/expression';
import { type Method, explicitLists, isExplicit } from '../../model/method';
import { type Type, UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { searchView } from '../implicits/search';
import { boundedParametersOf, parameterType, resultType, typeParameterType, valueTypeOf } from '../methods/signatures';
import type { View } from '../project';
import { perPlace } from '../typer/memory';
import { type Candidate, methodsOfType } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { functionType, mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { isFullyKnown } from '../types/hierarchy';
import { asSeenFrom, substitute } from '../types/substitution';
import { isSubtype } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { isExpression, matchArguments, operandsOf, optionalIn, pairLists } from './arguments';
import { calleeOf, writtenTypeArguments } from './callee';

/** Whether a method takes a call's first arguments, by their number and names. */
export function fitsByShape(view: View, method: Method, call: Call): boolean {
  const [declared, written] = [method.lists[0], call.lists[0]];
  // A search may ask this of every application in the project, and mostly the first lists are for each other.
  if (declared && written && isExplicit(declared) && !written.using && !method.extension) {
    const { parameters } = declared;
    if (written.args.length > parameters.length && !parameters.at(-1)?.repeated) return false;
    return matchArguments(declared, operandsOf(written), optionalIn(view, method)) !== undefined;
  }
  const { pairs, rest } = pairLists(view, method, call);
  const first = pairs.find(({ written }) => written) ?? pairs.at(-1);
  if (!first) return call.lists.length === 0 || rest.length === 0;
  return matchArguments(first.declared, first.operands, optionalIn(view, method)) !== undefined;
}

/** A function literal fits only a parameter that takes a function of as many values, or that takes anything. */
function fitsFunctions(view: View, { method, site }: Candidate, call: Call): boolean {
  const first = pairLists(view, method, call).pairs.find(({ written }) => written);
  const parameters = first && matchArguments(first.declared, first.operands, optionalIn(view, method));
  return (first?.operands ?? []).every(({ value }, index) => {
    const literal = isExpression(value) ? unwrapped(value) : undefined;
    const parameter = parameters?.[index];
    if (!literal || !isFunctionLiteral(literal) || !parameter) return true;
    const type = valueTypeOf(parameterType(view, method, parameter, site));
    const inputs = signatureOf(view, type)?.parameters;
    const count = literal.kind === 'lambda' ? literal.parameters.length : (inputs?.length ?? 1) || 1;
    if (inputs)
      return (
        inputs.length === count ||
        (view.version === '3' &&
          inputs.length === 1 &&
          count > 1 &&
          (inputs[0]?.kind !== 'class' || tupleParts(inputs[0])?.length === count))
      );
    const shape = functionType(view, { parameters: Array<Type>(count).fill(UNKNOWN), result: UNKNOWN });
    if (type.kind === 'parameter' || mayBeFunction(view, type) || isSubtype(view, shape, type) !== 'no') return true;
    const target = substitute(type, method.typeParameters, []);
    const search = searchView(view, shape, target, positionOf(call), new TypeVariables(view));
    // A conversion that only a library could have does not compete with what is in sight.
    return search.kind === 'found' || search.methods.length > 0;
  });
}

function takesTypeArguments({ method }: Candidate, count: number, { lists }: Call): boolean {
  const own = method.extension ? headerOf(method.definition).typeParameters : boundedParametersOf(method);
  return (
    own.length === count ||
    method.typeParameters.length === count ||
    (own.length === 0 && explicitLists(method).length === 0 && lists.length > 0)
  );
}

function isWithinBounds(view: View, { method, site }: Candidate, call: Call): boolean {
  const written = writtenTypeArguments(view, call);
  if (written.length !== method.typeParameters.length) return true;
  const variables = new TypeVariables(view);
  const declared = method.typeParameters.map((parameter) => typeParameterType(method, parameter));
  return variables
    .introduce(declared, (bound) => (site ? asSeenFrom(view, bound, site) : bound))
    .every((variable, index) => {
      const type = written[index] ?? UNKNOWN;
      return variables.constrain(type, variable) !== 'no' && variables.constrain(variable, type) !== 'no';
    });
}

/** Each test narrows the candidates only if some pass it, so that a call that fits none still has those it is tried on. */
export function narrowByShape(view: View, call: Call, candidates: readonly Candidate[]): readonly Candidate[] {
  const { typeArguments } = call;
  const tests = [
    (each: Candidate): boolean => !typeArguments || takesTypeArguments(each, typeArguments.types.length, call),
    (each: Candidate): boolean => !typeArguments || isWithinBounds(view, each, call),
    ({ method }: Candidate): boolean => fitsByShape(view, method, call) && mayBeApplied(view, method, call),
    (each: Candidate): boolean => fitsFunctions(view, each, call),
  ];
  return tests.reduce((left, test) => {
    const passed = left.length > 1 ? left.filter(test) : left;
    return passed.length > 0 ? passed : left;
  }, candidates);
}

/** A method without parameters competes for a call with arguments through the `apply` of its result. */
function mayBeApplied(view: View, method: Method, call: Call): boolean {
  if (call.lists.length === 0 || pairLists(view, method, call).taken > 0) return true;
  const result = resultType(view, method) ?? UNKNOWN;
  return (
    result.kind !== 'class' ||
    !isFullyKnown(view, result) ||
    methodsOfType(view, result, 'apply').some((each) => fitsByShape(view, each, call))
  );
}

export const fittingByShape = perPlace(
  () => [],
  (view, call: Call): readonly Candidate[] => narrowByShape(view, call, calleeOf(view, call).candidates),
);
