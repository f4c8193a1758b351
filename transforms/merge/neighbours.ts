// A namesake that stays beside the merged method must neither take its calls nor lose its own.
import { Decline } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, arityOf, explicitLists } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import type { Type } from '../../src/model/types';
import { placeOfMethod } from '../../src/model/wording';
import {
  type Position,
  type View,
  acceptedType,
  accepts,
  declaredMethods,
  derivesFrom,
  isConversionTarget,
  isMerged,
  listsWithEvidence,
  memberOfType,
  parameterType,
  resultType,
  signaturePosition,
  thisTypeOf,
} from '../../src/semantics';
import type { Plan } from './plan';
import { type Shape, parametersAt } from './shape';
import type { Variant } from './variants';

function takesCount(method: Method, count: number): boolean {
  const [least, most] = arityOf(method);
  return explicitLists(method).length > 0 && least <= count && count <= most;
}

/** The types of the first argument list, in each way that the merged method can be called. */
function firstLists(view: View, shape: Shape, variants: readonly Variant[], site: Type | undefined): Type[][] {
  return variants.flatMap(({ method, parameters, type }) => {
    const types = parametersAt(method, 0).map((parameter) => acceptedType(view, method, parameter, site));
    if (shape.pivot === 0 && shape.slot === undefined)
      return [types.slice(0, parameters.length), ...(parameters.length > 1 ? [[type]] : [])];
    const [least] = arityOf(method);
    return Array.from({ length: types.length - least + 1 }, (_, more) => types.slice(0, least + more));
  });
}

/** An argument that needs a conversion for the magnet may as well get one for the neighbour, in `views`. */
function mayTake(
  view: View,
  neighbour: Method,
  types: readonly Type[],
  site: Type | undefined,
  views: Position | undefined,
): boolean {
  const operands = types.map((value) => ({ value }));
  return (
    isMerged(neighbour) ||
    accepts(view, { method: neighbour, site }, 0, operands, { views, isInSightOnly: true }) !== 'no'
  );
}

/**
 * Returns the neighbours that take as many arguments as the merged method. With `takesAnything`, the merged method is
 * generic, and only a plain overload is more specific than it. An inherited one loses that lead by being the parent's.
 */
export function checkNeighbours(
  view: View,
  shape: Shape,
  variants: readonly Variant[],
  neighbours: readonly Method[],
  takesAnything: boolean,
): Method[] {
  const views = takesAnything || shape.pivot > 0 ? undefined : signaturePosition(shape.first);
  return neighbours.filter((neighbour) => {
    const siteOf = ({ owner }: Method, other: Method): Type | undefined =>
      owner === other.owner ? undefined : thisTypeOf(owner);
    const lists = firstLists(view, shape, variants, siteOf(neighbour, shape.first)).filter(({ length }) =>
      takesCount(neighbour, length),
    );
    const isPlain = neighbour.typeParameters.length === 0 && arityOf(neighbour)[0] === arityOf(neighbour)[1];
    const { owner } = shape.first;
    const isInherited = neighbour.owner !== owner && derivesFrom(view, owner, neighbour.owner);
    const meetsMerged = shape.pivot > 0 || shape.slot !== undefined ? lists.length > 0 : takesCount(neighbour, 1);
    // Scala 3 takes a result that can be anything for one that takes the arguments, and so needs no conversion.
    const result = explicitLists(neighbour).length === 0 ? resultType(view, neighbour) : undefined;
    const mayBeApplied = result?.kind === 'parameter' && neighbour.typeParameters.includes(result.parameter);
    if (
      (mayBeApplied && !takesAnything) ||
      lists.some((types) => mayTake(view, neighbour, types, siteOf(shape.first, neighbour), views)) ||
      (takesAnything && meetsMerged && (!isPlain || isInherited))
    )
      throw new Decline(
        `${placeOfMethod(neighbour)} cannot be merged, and would compete with the merged method for calls`,
      );
    return meetsMerged;
  });
}

/** A value with a method of the name is wrapped only for arguments that fit as they are, and none is a magnet yet. */
export function checkWrappedValue(view: View, { owner, name }: Method): void {
  const [constructor] = owner.kind === 'class' && !has(owner, Modifier.Case) ? declaredMethods(owner, CONSTRUCTOR) : [];
  const [wrapped, other] = constructor ? parametersAt(constructor, 0) : [];
  if (!constructor || !wrapped || other) return;
  if (memberOfType(view, parameterType(view, constructor, wrapped), name, 'terms') && isConversionTarget(view, owner))
    throw new Decline(
      `\`${wrapped.type.text}\` has a \`${name}\` of its own, so a call would not convert both its receiver and its argument`,
    );
}

/**
 * Where a result is expected, the compiler passes over a method that returns `magnet.Result` for a namesake with a fitting
 * one. Scala 3 does so even if that takes another number of arguments.
 */
export function plainResultRival({ host, neighbours, closeNeighbours, results }: Plan): Method | undefined {
  const rivals = host.file.scala.versions.includes('3') ? neighbours : closeNeighbours;
  // A call may pass an `implicit` list by hand.
  const takesImplicits = (neighbour: Method): boolean =>
    explicitLists(neighbour).length === 0 && listsWithEvidence(neighbour)[0]?.kind === 'implicit';
  if (results.common) return undefined;
  return rivals.find((neighbour) => explicitLists(neighbour).length > 0) ?? neighbours.find(takesImplicits);
}
