// The kinds of argument that the merged method takes. Each gets one conversion or instance.
import { Decline } from '../../src/model/fix';
import type { Parameter, TypeParameter } from '../../src/model/header';
import { type Method, isTypeParameterOf } from '../../src/model/method';
import type { Definition } from '../../src/model/outline';
import { type Answer, type ParameterType, type Type, UNKNOWN, containsType, partsOf } from '../../src/model/types';
import { quoteMethod } from '../../src/model/wording';
import {
  type View,
  acceptedType,
  defaultOf,
  fitToPattern,
  headerOf,
  isSubtype,
  mentionsAny,
  sameType,
  standardNameOf,
  substitute,
  tupleType,
  typeOf,
  typeParameterType,
  widensTo,
} from '../../src/semantics';
import { accessOf } from '../support/source';
import { type Shape, ownParameters } from './shape';

export interface Variant {
  readonly method: Method;
  /** Its own parameters, less the trailing ones that are left to their defaults. */
  readonly parameters: readonly Parameter[];
  readonly omitted: readonly Parameter[];
  readonly type: Type;
  /** It takes an `Int` for a parameter of this wider type. */
  readonly widensTo?: string;
}

/** `general` takes, or may take, every argument that `specific` takes. */
export interface Overlap {
  readonly specific: Variant;
  readonly general: Variant;
  readonly isCertain: boolean;
}

/** A call that gives `f(a, b = 1)` one argument by position goes to a like `f(a)` instead. */
function isShadowed(view: View, shape: Shape, { method, omitted, type }: Variant, by: Variant): boolean {
  const keyOf = (each: Method): string => [each.typeParameters.length, each.result?.text, accessOf(each)].join();
  return (
    omitted.length > 0 &&
    by.omitted.length === 0 &&
    by.parameters.length === ownParameters(shape, method).length - omitted.length &&
    !shape.isCurried &&
    method.typeParameters.length === 0 &&
    method.result !== undefined &&
    keyOf(method) === keyOf(by.method) &&
    sameType(view, type, by.type) === 'yes'
  );
}

/** A case passes its type arguments on, so a default such as the `0` of `value: A = 0` can no longer decide them. */
function checkDefault(view: View, method: Method, parameter: Parameter): void {
  const [type, declared] = [acceptedType(view, method, parameter), defaultOf(method, parameter)];
  const isGeneric = containsType(type, (part) => isTypeParameterOf(method, part));
  if (declared && isGeneric && isSubtype(view, typeOf(view, declared.expression), type) !== 'yes')
    throw new Decline(`the default of \`${parameter.name}\` may decide a type parameter of ${quoteMethod(method)}`);
}

export function variantsOf(view: View, shape: Shape): Variant[] {
  const variants = shape.methods.flatMap((method) => {
    const own = ownParameters(shape, method);
    const defaults = own.filter((parameter) => parameter.default).length;
    return Array.from({ length: defaults + 1 }, (_, dropped): Variant => {
      const parameters = own.slice(0, own.length - dropped);
      for (const parameter of own.slice(parameters.length)) checkDefault(view, method, parameter);
      const types = parameters.map((parameter) => acceptedType(view, method, parameter));
      const type = types.length > 1 ? tupleType(view, types) : (types[0] ?? UNKNOWN);
      return { method, parameters, omitted: own.slice(parameters.length), type };
    });
  });
  return variants.filter((variant) => !variants.some((other) => isShadowed(view, shape, variant, other)));
}

/** The variant that takes an `Int` to the overload that the compiler would widen it for. */
export function variantForInt(variants: readonly Variant[]): Variant | undefined {
  const [narrowest] = ['Int', 'Long', 'Float', 'Double'].flatMap((name) =>
    variants
      .filter(({ type }) => standardNameOf(type) === `scala.${name}`)
      .map((each) => ({ ...each, widensTo: name })),
  );
  return narrowest?.widensTo === 'Int' ? undefined : narrowest;
}

const ownTypesOf = (method: Method): ParameterType[] =>
  method.typeParameters.map((parameter) => typeParameterType(method, parameter));

/** Whether the type of one variant fits that of another, and that with its type parameters inferred. */
export function fitOf(view: View, specific: Type, { method, type }: Variant): ReturnType<typeof fitToPattern> {
  return fitToPattern(view, specific, type, ownTypesOf(method));
}

function takes(view: View, general: Variant, specific: Variant, open: readonly TypeParameter[]): Answer {
  const answer = widensTo(specific.type, general.type) ? 'yes' : fitOf(view, specific.type, general).fits;
  if (answer !== 'no' || open.length === 0) return answer;
  return fitOf(view, substitute(specific.type, open, []), { ...general, type: substitute(general.type, open, []) })
    .fits;
}

/** Whether a tuple that is widened element by element fits: `(Int, Int)` for `(Long, Long)`. */
function widensInside(specific: Variant, general: Variant): boolean {
  const wider = partsOf(general.type);
  return (
    specific.parameters.length > 1 &&
    specific.parameters.length === general.parameters.length &&
    partsOf(specific.type).some((part, index) => widensTo(part, wider[index] ?? UNKNOWN))
  );
}

function checkApart(view: View, { specific, general, isCertain }: Overlap): void {
  const both = `${quoteMethod(specific.method)} and ${quoteMethod(general.method)}`;
  const renamed = substitute(general.type, general.method.typeParameters, ownTypesOf(specific.method));
  if (sameType(view, specific.type, renamed) === 'yes')
    throw new Decline(`${both} would be chosen by the same type of argument`);
  if (!isCertain) return;
  if (specific.parameters.length !== general.parameters.length)
    throw new Decline(`${both} could not be told apart, since several arguments become one tuple`);
  if ((specific.omitted.length === 0) !== (general.omitted.length === 0))
    throw new Decline(`between ${both}, a default decides which one a call means`);
}

/** `open` are the type parameters of the class and those around it, which each instance may fill in differently. */
export function overlapsOf(view: View, variants: readonly Variant[], open: readonly TypeParameter[]): Overlap[] {
  const overlaps = variants.flatMap((specific) =>
    variants.flatMap((general): Overlap | [] => {
      if (general === specific) return [];
      const answer = takes(view, general, specific, open);
      const mayTake = answer !== 'no' || widensInside(specific, general);
      return mayTake ? { specific, general, isCertain: answer === 'yes' } : [];
    }),
  );
  for (const overlap of overlaps) checkApart(view, overlap);
  return overlaps;
}

/** In the companion, the `A` of `[B >: A]` is still open when Scala 2 ranks the cases, and it then finds none more specific. */
export function checkLowerBounds(host: Definition, overlaps: readonly Overlap[]): void {
  if (host.file.scala.versions[0] === '3') return;
  const open = headerOf(host).typeParameters;
  const bounded = overlaps.find(({ general }) =>
    general.method.typeParameters.some(({ lower }) => mentionsAny([lower?.text ?? ''], open)),
  );
  if (bounded)
    throw new Decline(
      `Scala 2 could no longer tell ${quoteMethod(bounded.specific.method)} from ${quoteMethod(bounded.general.method)}, because of its lower bound`,
    );
}
