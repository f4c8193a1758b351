// A lambda fits both a function and a trait with one abstract method. The function wins only if it could stand for
// that method, which it cannot where its result is a type parameter or wider.
import { type Method, firstCalledList } from '../../model/method';
import type { Definition } from '../../model/outline';
import { type Type, UNKNOWN, containsType } from '../../model/types';
import {
  type Shape,
  type View,
  baseTypeOf,
  functionParts,
  isAsSpecific,
  isFullyKnown,
  mayTakeOpenFunction,
  parameterType,
  sameType,
  signatureOf,
  standardNameOf,
  thisTypeOf,
} from '../../semantics';

function typesOf(view: View, owner: Definition, method: Method): Type[] {
  const parameters = firstCalledList(method)?.parameters ?? [];
  return parameters.map((parameter) => parameterType(view, method, parameter, thisTypeOf(owner)));
}

function takesSameLambdas(view: View, method: Method, open: Type, listener: Type): boolean {
  const [mine, theirs] = [functionParts(open), signatureOf(view, listener)];
  if (!mine || !theirs || open.kind !== 'class' || !isFullyKnown(view, listener)) return false;
  if (baseTypeOf(view, listener, open.definition)) return false;
  const { result } = mine;
  const isAnyResult =
    standardNameOf(result) === 'scala.Any' ||
    (result.kind === 'parameter' && method.typeParameters.includes(result.parameter) && !result.parameter.upper);
  return (
    isAnyResult &&
    !containsType(theirs.result, ({ kind }) => kind === 'unknown') &&
    !['scala.Any', 'java.lang.Object'].includes(standardNameOf(theirs.result)) &&
    mine.parameters.length === theirs.parameters.length &&
    mine.parameters.every((type, index) => sameType(view, type, theirs.parameters[index] ?? UNKNOWN) === 'yes')
  );
}

/** Each pair is in the order of `shapes`. Their first lists differ in one place: a function here, a listener there. */
export function functionsBesideListeners(view: View, owner: Definition, shapes: readonly Shape[]): Shape[][] {
  const areRivals = ({ method }: Shape, { method: other }: Shape): boolean => {
    if (other.typeParameters.length > 0 || method.extension || other.extension) return false;
    const [mine, theirs] = [typesOf(view, owner, method), typesOf(view, owner, other)];
    const [at, second] = [...mine.keys()].filter(
      (index) => sameType(view, mine[index] ?? UNKNOWN, theirs[index] ?? UNKNOWN) !== 'yes',
    );
    return (
      mine.length === theirs.length &&
      at !== undefined &&
      second === undefined &&
      takesSameLambdas(view, method, mine[at] ?? UNKNOWN, theirs[at] ?? UNKNOWN)
    );
  };
  // A further overload for a function may outrank both.
  const isOutranked = (one: Shape): boolean =>
    shapes.some(
      (other) =>
        other !== one &&
        typesOf(view, owner, other.method).some(functionParts) &&
        isAsSpecific(view, { method: other.method }, { method: one.method }) !== 'no',
    );
  return shapes
    .filter((shape) => mayTakeOpenFunction(shape.method) && !isOutranked(shape))
    .flatMap((one) => {
      const rival = shapes.find(
        (other) => other !== one && one.lists.length === other.lists.length && areRivals(one, other),
      );
      return rival ? [shapes.filter((each) => each === one || each === rival)] : [];
    });
}
