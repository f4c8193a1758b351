// How the text of a call has to change for the signature of the merged method.
import type { Argument, ArgumentList } from '../../src/model/expression';
import { type Edit, insert } from '../../src/model/fix';
import { type Method, explicitLists, isExplicit, isTypeParameterOf } from '../../src/model/method';
import { partsOf } from '../../src/model/types';
import {
  callOf,
  headerOf,
  isAssignmentOperator,
  namesakesOf,
  pairLists,
  parameterType,
  standardNameOf,
  surrounding,
  typeOf,
  widened,
} from '../../src/semantics';
import { applyByName } from '../support/layout';
import { applyToPlaceholders } from './function-values';
import { harmonizing, inferredFromResult, withoutTypeArguments } from './inference';
import { namedArguments } from './named-arguments';
import type { Plan } from './plan';
import { lacksPath } from './receivers';
import { implicitLists, implicitsOf, ownParameters } from './shape';
import { type Use, matchedIn } from './uses';

/** Something about a call that the merged method does not take. */
export interface Adaptation {
  /** A clause that follows "the call at ...". */
  readonly reason: string;
  /** It goes away if the call names its conversion or instance. */
  readonly isAboutChoice?: boolean;
  /** Throws `Decline`, or gives nothing, if it cannot be mended after all. */
  readonly mend?: () => Edit[] | undefined;
}

/** Scala 3 finds the `T` of a `Class[T]` in a `Class[?]` that is passed to it, but not in a tuple or for an instance. */
function mayPassWildcard({ form, shape }: Plan, use: Use): boolean {
  const { view, call, targets } = use;
  const args = use.lists[shape.pivot]?.args ?? [];
  if (!call.file.scala.versions.includes('3') || (form === 'magnet' && (shape.slot !== undefined || args.length < 2)))
    return false;
  return targets.some((method) =>
    ownParameters(shape, method).some((parameter) => {
      const type = parameterType(view, method, parameter);
      const value = args[matchedIn(use, method, shape.pivot)?.indexOf(parameter) ?? -1]?.value;
      if (!value || !partsOf(type).some((part) => isTypeParameterOf(method, part))) return false;
      const actual = widened(typeOf(view, value));
      const isClass = standardNameOf(type) === 'java.lang.Class';
      return partsOf(actual).some(({ kind }) => kind === 'wildcard') || (isClass && actual.kind === 'unknown');
    }),
  );
}

/** The conversions and instances repeat the bounds of the class, which a wildcard in the receiver's type does not show. */
function hidesBounds({ home, host }: Plan, { view, call: { receiver } }: Use): boolean {
  const args = home.isCompanion && receiver ? partsOf(widened(typeOf(view, receiver))) : [];
  return headerOf(host).typeParameters.some(({ upper }) => upper) && args.some(({ kind }) => kind === 'wildcard');
}

/** The compiler makes a tuple of several arguments only for a method without namesakes. */
function tupling({ shape, neighbours, form }: Plan, { call: { file } }: Use, list: ArgumentList): Adaptation[] {
  if (shape.slot !== undefined || list.args.length < 2 || neighbours.length === 0) return [];
  // Inside a tuple, a function gets no types for its parameters.
  const needsTypes = ({ value }: Argument): boolean =>
    value.kind === 'placeholder' || (value.kind === 'lambda' && value.parameters.some(({ type }) => !type));
  const mend = (): Edit[] | undefined =>
    list.args.some(needsTypes) ? undefined : [insert(file, list.start, '('), insert(file, list.end, ')')];
  return [
    {
      reason: 'passes several arguments, which the compiler makes no tuple of for an overloaded method',
      isAboutChoice: form === 'magnet',
      mend,
    },
  ];
}

/** For `a(i) += x`, Scala 2 keeps the `i` that `apply` got, by then a magnet, to pass it to `update`. */
function isUpdatedInPlace({ form, shape, host }: Plan, { view, call }: Use): boolean {
  if (form !== 'magnet' || shape.first.name !== 'apply' || host.file.scala.versions[0] === '3') return false;
  const { outer } = surrounding(call.stages.at(-1) ?? call.head);
  const isAssigned = outer?.kind === 'select' && isAssignmentOperator(callOf(outer));
  return isAssigned && namesakesOf(view, shape.methods, 'update').length > 0;
}

/** The implicit arguments that a call passes by hand. */
export function byHandIn({ view, call }: Use, target: Method): ArgumentList | undefined {
  return pairLists(view, target, call).pairs.find(({ declared }) => !isExplicit(declared))?.written;
}

/** The list after the explicit ones either passes implicit arguments by hand, or applies the result. */
function lastList({ shape, form, results, implicitKeyword }: Plan, use: Use, target: Method): Adaptation[] {
  const { file } = use.call;
  const byHand = byHandIn(use, target);
  if (!byHand) {
    const applied = form === 'typeclass' && implicitKeyword === 'implicit' && use.lists[explicitLists(target).length];
    return applied ? [{ reason: 'applies the result at once', mend: () => [applyByName(file, applied)] }] : [];
  }
  const isKept = shape.sharesImplicits && implicitLists(target).length === 1 && !byHand.args.some(({ name }) => name);
  if (isKept && form === 'magnet') return [];
  const last = byHand.args.at(-1);
  const isComplete =
    isKept && results.common && byHand.style === 'parens' && byHand.args.length === implicitsOf(target).length;
  const mend = (): Edit[] | undefined => (isComplete && last ? [insert(file, last.end, ', implicitly')] : undefined);
  return [{ reason: 'passes implicit arguments by hand', isAboutChoice: !shape.sharesImplicits, mend }];
}

export function adaptationsFor(plan: Plan, use: Use): Adaptation[] {
  const { shape, results } = plan;
  const { lists } = use;
  const { typeArguments, eta } = use.call;
  const pivot = lists[shape.pivot];
  if (mayPassWildcard(plan, use))
    return [{ reason: 'may pass a type with a wildcard, which would no longer be captured' }];
  if (use.call.lists.length === 0)
    return [{ reason: 'uses it as a function', mend: () => applyToPlaceholders(plan, use) }];
  const isPartial = eta !== undefined || use.targets.every((method) => lists.length < explicitLists(method).length);
  if (!pivot || (isPartial && (plan.form === 'typeclass' || !results.common || shape.isCurried)))
    return [{ reason: 'leaves out an argument list' }];
  const keepsTypeParameters =
    plan.form === 'magnet' &&
    !results.unknown &&
    use.targets.every(({ typeParameters }) => typeParameters.length === shape.passed.length + shape.linked.length) &&
    shape.methods.every((method) =>
      method.typeParameters.every(({ name }, index) => name === shape.first.typeParameters[index]?.name),
    );
  const explicit = Math.max(...use.targets.map((method) => explicitLists(method).length));
  return [
    ...(typeArguments && !keepsTypeParameters
      ? [{ reason: 'gives type arguments', isAboutChoice: true, mend: () => withoutTypeArguments(plan, use) }]
      : []),
    ...(lacksPath(plan, use) ? [{ reason: 'has a receiver that is no stable value' }] : []),
    ...(hidesBounds(plan, use) ? [{ reason: 'has a receiver with a wildcard in its type' }] : []),
    ...lists.slice(0, explicit).flatMap((_, list) => namedArguments(plan, use, list)),
    ...(isUpdatedInPlace(plan, use) ? [{ reason: 'is updated in place' }] : []),
    ...harmonizing(plan, use, pivot),
    ...inferredFromResult(plan, use),
    ...tupling(plan, use, pivot),
    ...use.targets.slice(0, 1).flatMap((target) => lastList(plan, use, target)),
  ];
}
