// A conversion or an instance infers its type parameters from the one argument that chooses it, and from nothing else.
import type { ArgumentList } from '../../src/model/expression';
import { type Edit, replace } from '../../src/model/fix';
import { type Type, isVague } from '../../src/model/types';
import {
  PRIMITIVES,
  isExpression,
  isSubtype,
  mentionsAny,
  resolveCall,
  sameType,
  standardNameOf,
  typeOf,
  typeWithoutExpectation,
  widened,
} from '../../src/semantics';
import type { Adaptation } from './adaptations';
import { ascribeAll } from './arguments';
import type { Plan } from './plan';
import { ownParameters, ownTypeParameters, typesOf } from './shape';
import { type Use, matchedIn } from './uses';

/** Numbers that go to one type parameter are widened to one type, which the parts of a tuple are not. */
export function harmonizing({ shape }: Plan, use: Use, list: ArgumentList): Adaptation[] {
  const { view, targets } = use;
  const reason = 'may pass numbers of different types, which would no longer be widened to one';
  return (shape.slot === undefined ? targets : []).flatMap((method) => {
    const parameters = matchedIn(use, method, shape.pivot) ?? [];
    return method.typeParameters.flatMap(({ name }): Adaptation | [] => {
      const values = list.args.filter((_, index) => parameters[index]?.type.text === name).map(({ value }) => value);
      const types = values.map((value) => widened(typeOf(view, value)));
      const isNumber = (type: Type): boolean => type.kind === 'unknown' || PRIMITIVES.has(standardNameOf(type));
      const isMixed =
        types.length > 1 &&
        types.every(isNumber) &&
        types.some((type) => sameType(view, type, types[0] ?? type) !== 'yes');
      return isMixed ? { reason } : [];
    });
  });
}

/** Type arguments can go where each argument that chooses the overload has the very type that they give its parameter. */
export function withoutTypeArguments({ shape }: Plan, { view, call }: Use): Edit[] | undefined {
  const resolution = resolveCall(view, call);
  if (resolution.kind !== 'resolved' || !call.typeArguments) return undefined;
  const { method, application } = resolution;
  const own = ownParameters(shape, method);
  const exact = application.passings.flatMap(({ parameter, operand: { value } }) => {
    const type = isExpression(value) ? typeWithoutExpectation(view, value) : value;
    const isExact = sameType(view, widened(type), application.typeOfParameter(parameter)) === 'yes';
    return isExact && own.includes(parameter) ? parameter : [];
  });
  const isDetermined = method.typeParameters.every((each) => mentionsAny(typesOf(exact), [each]));
  return isDetermined ? [replace(call.file, call.typeArguments, '')] : undefined;
}

/** In `val all: Set[Any] = setOf("a")` the expected type decides, so the argument has to say the same. */
export function inferredFromResult(plan: Plan, use: Use): Adaptation[] {
  const { view, call, targets } = use;
  const whole = call.stages.at(-1);
  if (!whole || call.typeArguments || targets.every((each) => ownTypeParameters(plan.shape, each).length === 0))
    return [];
  const [expected, unaided] = [widened(typeOf(view, whole)), widened(typeWithoutExpectation(view, whole))];
  const isDecided = !isVague(expected) && (isVague(unaided) || isSubtype(view, unaided, expected) !== 'yes');
  return isDecided
    ? [{ reason: 'infers a type from the one that is expected', mend: () => ascribeAll(plan, use) }]
    : [];
}
