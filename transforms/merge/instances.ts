// How a typeclass's instances have to be written for every compiler to choose and call them as the overloads were.
import { Decline } from '../../src/model/fix';
import { type Type, UNKNOWN, containsType } from '../../src/model/types';
import { quoteMethod } from '../../src/model/wording';
import {
  PRIMITIVES,
  boundsFromBelow,
  classTypeOf,
  isValueType,
  parameterType,
  resultType,
  sameType,
  standardNameOf,
  widensTo,
} from '../../src/semantics';
import type { Common } from './common';
import type { Plan } from './plan';
import { implicitsOf, ownParameters, ownTypeParameters } from './shape';
import { fitOf } from './variants';

/** Whether instances are written as `[A <: T]`, so that Scala 2 picks the most specific one. */
export function needsBounds({ view, host, overlaps, shape, results }: Plan): boolean {
  const subtyped = overlaps.filter(({ specific, general, isCertain }) => {
    const both = `${quoteMethod(specific.method)} and ${quoteMethod(general.method)}`;
    const isNumeric = widensTo(specific.type, general.type);
    if (isCertain && !isNumeric && !results.common)
      throw new Decline(`${both} take the same argument and differ in result, so their instances would be ambiguous`);
    const pattern = fitOf(view, specific.type, general).solved;
    return !isNumeric && sameType(view, pattern, specific.type) !== 'yes';
  });
  const [overlap] = subtyped;
  if (!overlap || host.file.scala.versions[0] === '3') return false;
  if (shape.methods.some((method) => ownTypeParameters(shape, method).length > 0))
    throw new Decline(
      `Scala 2 could pick the instance for ${quoteMethod(overlap.general.method)} where a call means ${quoteMethod(overlap.specific.method)}`,
    );
  return true;
}

/** An instance is looked for by a widened type, and Scala 2 gives its type parameters their lower bounds. */
export function checkInference(plan: Plan): void {
  const { host, shape, variants } = plan;
  const isLiteral = (type: Type): boolean => type.kind === 'singleton' && typeof type.target === 'string';
  const widened = variants.find(({ type }) => containsType(type, isLiteral));
  if (widened)
    throw new Decline(
      `an argument of ${quoteMethod(widened.method)} would lose its literal type on the way to an instance`,
    );
  // With bounds, every instance is generic.
  const generic = shape.methods.find((method) => ownTypeParameters(shape, method).length > 0 || needsBounds(plan));
  if (
    generic &&
    host.file.scala.versions.includes('3') &&
    shape.methods.flatMap(implicitsOf).some((each) => each.default)
  )
    throw new Decline(`Scala 3 rejects the generic instance for ${quoteMethod(generic)} beside an implicit default`);
  if (host.file.scala.versions[0] === '3') return;
  for (const { method, type } of variants) {
    const lost = ownTypeParameters(shape, method).find((parameter) => !boundsFromBelow(type, parameter));
    if (lost)
      throw new Decline(
        `Scala 2 would infer \`Nothing\` for \`${lost.name}\` in the instance for ${quoteMethod(method)}`,
      );
  }
}

/** Scala 3 fixes a type parameter by the expected type, so a result that is widened or converted would find no instance. */
export function needsResultMember({ host, results }: Plan): boolean {
  return !results.common && host.file.scala.versions.includes('3');
}

/** Scala 2 boxes a value class wrongly where a lambda implements a method that names it, and the call then throws. */
function mayPassValueClass({ view, host, home, shape, results }: Plan): boolean {
  if (host.file.scala.versions[0] === '3') return false;
  const { first } = shape;
  const own = ownParameters(shape, first);
  const types = [
    ...first.parameters.filter((each) => !own.includes(each)).map((each) => parameterType(view, first, each)),
    ...(home.isCompanion ? [classTypeOf(host)] : []),
    ...(results.common ? [resultType(view, first) ?? UNKNOWN] : []),
  ];
  return types.some((type) =>
    type.kind === 'class' ? isValueType(view, type) && !PRIMITIVES.has(standardNameOf(type)) : type.kind === 'library',
  );
}

/** Whether a function literal can implement `apply`. */
export function takesLambdas(plan: Plan, { passed, shared, result }: Common): boolean {
  const isPlain =
    passed.length === 0 && !result?.endsWith('.type') && !shared.some(({ type }) => type.startsWith('=>'));
  return isPlain && !plan.shape.passing.byName && !needsResultMember(plan) && !mayPassValueClass(plan);
}
