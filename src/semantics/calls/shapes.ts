// The first step of overloading resolution: the alternatives that fit a call without the types of its arguments.
import type { Call } from '../../model/call';
import { type Method, explicitLists, isExplicit } from '../../model/method';
import { UNKNOWN } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { boundedParametersOf, resultType, typeParameterType } from '../methods/signatures';
import type { View } from '../project';
import { standardType } from '../standard/types';
import { perPlace } from '../typer/memory';
import { type Candidate, methodsOfType } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { asSeenFrom } from '../types/substitution';
import { TypeVariables } from '../types/variables';
import { Application } from './application';
import {
  type Pairing,
  firstWritten,
  isExpression,
  operandsOf,
  optionalIn,
  pairLists,
  parametersFor,
} from './arguments';
import { withAssignments } from './assignments';
import { calleeOf, writtenTypeArguments } from './callee';
import { fitOfLiterals, isUntyped } from './function-shapes';
import { withPossibleResult } from './results';

/** Whether a method takes a call's first arguments, by their number and names. */
export function fitsByShape(view: View, method: Method, call: Call): boolean {
  const [declared, written] = [method.lists[0], call.lists[0]];
  // A search may ask this of every application in the project, and mostly the first lists are for each other.
  if (declared && written && isExplicit(declared) && !written.using && !method.extension) {
    const { parameters } = declared;
    if (written.args.length > parameters.length && !parameters.at(-1)?.repeated) return false;
    return parametersFor(view, method, { declared, operands: operandsOf(written) }) !== undefined;
  }
  const { pairs, rest } = pairLists(view, method, call);
  const first = pairs.find(({ written }) => written) ?? pairs.at(-1);
  if (!first) return call.lists.length === 0 || rest.length === 0;
  return parametersFor(view, method, first) !== undefined;
}

/** Whether a list has room for so many arguments, and needs no more. */
export function fitsBySize(view: View, method: Method, { declared, operands }: Omit<Pairing, 'written'>): boolean {
  const { parameters } = declared;
  if (operands.length >= parameters.length)
    return operands.length === parameters.length || !!parameters.at(-1)?.repeated;
  return parameters.filter((each) => !each.repeated && !optionalIn(view, method)(each)).length <= operands.length;
}

/** Whether Scala 2 can take the arguments whose names a method lacks for assignments. */
function fitsAssignments(view: View, candidate: Candidate, call: Call): boolean {
  const first = call.lists[0]?.args.some(({ name }) => name) ? firstWritten(view, candidate.method, call) : undefined;
  const assigns =
    first && fitsBySize(view, candidate.method, first) && withAssignments(view, first.declared, first.operands);
  return !!assigns && fitsBlindly(view, candidate, call);
}

/** Whether a method takes a call's first arguments, if each has any type that is wanted. */
function fitsBlindly(view: View, candidate: Candidate, call: Call): boolean {
  const { declared, operands = [] } = firstWritten(view, candidate.method, call) ?? {};
  if (!declared) return false;
  const nothing = standardType(view, 'scala.Nothing');
  const shapes = operands.map((each) => (isExpression(each.value) ? { ...each, value: nothing } : each));
  const application = new Application(view, candidate);
  const leeway = { views: positionOf(call), isInSightOnly: true, isChoosing: true, tuples: true };
  application.pass({ declared, operands: shapes }, leeway);
  return application.fits === 'yes';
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
  const typed = narrowed(candidates, [
    (each) => !typeArguments || takesTypeArguments(each, typeArguments.types.length, call),
    (each) => !typeArguments || isWithinBounds(view, each, call),
  ]);
  if (typed.length < 2) return typed;
  return view.version === '3' ? narrowOnScala3(view, call, typed) : narrowOnScala2(view, call, typed);
}

const fitsByNames = (view: View, { method }: Candidate, call: Call): boolean =>
  fitsByShape(view, method, call) && mayBeApplied(view, method, call);

/** A conversion that only a library could have does not compete with what is in sight. */
function withFittingLiterals(view: View, call: Call, candidates: readonly Candidate[]): readonly Candidate[] {
  const fits = candidates.map((each) => fitOfLiterals(view, each, call));
  const inSight = candidates.filter((_, index) => fits[index] === 'plain' || fits[index] === 'converted');
  return inSight.length > 0 ? inSight : candidates.filter((_, index) => fits[index] === 'unseen');
}

/** Scala 2 asks which are applicable to the shapes and to the expected type. If none is, it keeps them all. */
function narrowOnScala2(view: View, call: Call, candidates: readonly Candidate[]): readonly Candidate[] {
  const direct = candidates.filter((each) => fitsByNames(view, each, call) || fitsAssignments(view, each, call));
  const unary = candidates.filter(({ method }) => {
    const first = firstWritten(view, method, call);
    return first?.declared.parameters.length === 1 && !fitsBySize(view, method, first);
  });
  const fitting = withFittingLiterals(view, call, direct);
  const possible = withPossibleResult(view, call, [...fitting, ...unary]);
  // One that would need a tuple gives way to the others, unless its parameter has a default.
  const isNeedless = fitting.some((each) => possible.includes(each) && fitOfLiterals(view, each, call) !== 'unseen');
  const hasDefault = ({ method }: Candidate): boolean =>
    firstWritten(view, method, call)?.declared.parameters.some(optionalIn(view, method)) ?? false;
  const tupling = unary.filter((each) => (!isNeedless || hasDefault(each)) && fitsBlindly(view, each, call));
  const shaped = withFittingLiterals(
    view,
    call,
    candidates.filter((each) => fitting.includes(each) || tupling.includes(each)),
  );
  return shaped.length > 0 ? narrowed(shaped, [(each) => possible.includes(each)]) : candidates;
}

/** Scala 3 counts the arguments. It looks at their names and shapes only if a function literal leaves out a type. */
function narrowOnScala3(view: View, call: Call, candidates: readonly Candidate[]): readonly Candidate[] {
  const roomy = narrowed(candidates, [
    (each) => {
      const first = firstWritten(view, each.method, call);
      return first ? fitsBySize(view, each.method, first) : fitsByNames(view, each, call);
    },
  ]);
  if (roomy.length < 2 || !call.lists[0]?.args.some(({ value }) => isUntyped(value))) return roomy;
  const shaped = withFittingLiterals(
    view,
    call,
    roomy.filter((each) => fitsByNames(view, each, call)),
  );
  // It tries without conversions first.
  const plain = shaped.filter((each) => fitOfLiterals(view, each, call) === 'plain');
  return plain.length === 1 ? plain : shaped.length > 0 ? shaped : roomy;
}

function narrowed(
  candidates: readonly Candidate[],
  tests: readonly ((each: Candidate) => boolean)[],
): readonly Candidate[] {
  return tests.reduce((left, test) => {
    const passed = left.length > 1 ? left.filter(test) : left;
    return passed.length > 0 ? passed : left;
  }, candidates);
}

/** Whether the result of a method may have an `apply`. */
export function mayApplyResult(view: View, method: Method): boolean {
  const result = resultType(view, method) ?? UNKNOWN;
  return result.kind !== 'class' || !isFullyKnown(view, result) || methodsOfType(view, result, 'apply').length > 0;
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
