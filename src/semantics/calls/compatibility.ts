// Whether an argument is compatible with a parameter's type (Scala specification 3.5.4 and 6.26).
import { distinct } from '../../model/collections';
import { type Expression, isFunctionLiteral, outcomesOf, textOf, unwrapped } from '../../model/expression';
import {
  ANYTHING,
  ILL_TYPED,
  UNKNOWN,
  type Answer,
  type Type,
  all,
  every,
  isIllTyped,
  partsOf,
} from '../../model/types';
import { searchView } from '../implicits/search';
import { valueTypeOf } from '../methods/signatures';
import { widened } from '../names/terms';
import type { View } from '../project';
import { functionParts, standardClass, standardNameOf } from '../standard/types';
import { typeIfExpected } from '../typer/applications';
import { expectedTypeAt } from '../typer/expected-type';
import { referenceOf } from '../typer/references';
import { typeOf } from '../typer/type-of';
import { baseTypeOf } from '../types/base-types';
import { isPartialFunction, isSamType, mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { headRevealedAt, revealedAt } from '../types/opaque';
import { tupleType } from '../types/resolve-type';
import { widensTo } from '../types/subtyping';
import type { TypeVariables } from '../types/variables';
import type { Leeway, Passing } from './application';
import { type Operand, isExpression } from './arguments';
import { makesFunction } from './eta-expansion';
import { narrowsTo } from './literals';

type Fit = Pick<Passing, 'fits' | 'conversions'>;

export function typeOfOperand(view: View, value: Expression | Type): Type {
  return isExpression(value) ? typeOf(view, value) : value;
}

export function fitOperand(
  view: View,
  variables: TypeVariables,
  { value, spliced }: Operand,
  declared: Type,
  leeway: Leeway,
): Fit {
  const target = isExpression(value) ? revealedAt(view, valueTypeOf(declared), value) : valueTypeOf(declared);
  if (!isExpression(value)) {
    // Between signatures on Scala 2, `=> A` is no `A`, but it is an `Any` and an `AnyRef`.
    const isLazy = view.version !== '3' && value.kind === 'byName' && declared.kind !== 'byName';
    if (isLazy && standardNameOf(target) === 'java.lang.Object') return { fits: 'yes', conversions: [] };
    if (isLazy && standardNameOf(target) !== 'scala.Any' && !variables.isVariable(target))
      return { fits: 'no', conversions: [] };
    return fitValue(view, variables, valueTypeOf(value), target, leeway);
  }
  // While it chooses, Scala 2 takes `=> Int` for a class, of which `null` is a value.
  if (
    leeway.isChoosing &&
    view.version !== '3' &&
    declared.kind === 'byName' &&
    standardNameOf(typeOf(view, value)) === 'scala.Null'
  )
    return { fits: 'yes', conversions: [] };
  // And Scala 3 makes no class with one abstract method of a function that is passed by name.
  if (
    leeway.isChoosing &&
    view.version === '3' &&
    declared.kind === 'byName' &&
    isSamType(view, target) &&
    isFunctionType(view, widened(typeOf(view, value)))
  )
    return { fits: variables.constrain(typeOf(view, value), target), conversions: [] };
  if (spliced) return fitValue(view, variables, elementTypeOf(view, typeOf(view, value)), target, {});
  // An expected type reaches each branch, and each is then converted by itself.
  const outcomes = leeway.isSole && !view.assumption?.types.has(value) ? outcomesOf(value) : [value];
  // The compiler wraps an argument in the context function that is expected, unless it is one.
  const targetOf = (outcome: Expression): Type =>
    leeway.isSole && isContextFunction(target) && !isContextFunction(widened(typeOf(view, outcome)))
      ? (partsOf(target).at(-1) ?? UNKNOWN)
      : target;
  const fits = outcomes.map((outcome) => fitValue(view, variables, outcome, targetOf(outcome), leeway));
  return { fits: every(fits, (fit) => fit.fits), conversions: fits.flatMap(({ conversions }) => conversions) };
}

/** What may stand for a class with one abstract method. On 2.13, a partial function may too. */
const isFunctionType = (view: View, type: Type): boolean =>
  functionParts(type) !== undefined || (view.version === '2.13' && isPartialFunction(type));

const isContextFunction = (type: Type): boolean => standardNameOf(type).startsWith('scala.ContextFunction');

function elementTypeOf(view: View, sequence: Type): Type {
  const bases = ['scala.Array', 'scala.collection.Seq'].map((name) => {
    const definition = standardClass(view, name);
    return definition && baseTypeOf(view, sequence, definition);
  });
  return bases.find(Boolean)?.args[0] ?? UNKNOWN;
}

function fitValue(view: View, variables: TypeVariables, value: Expression | Type, target: Type, leeway: Leeway): Fit {
  const actual =
    isExpression(value) && !variables.isVariable(target)
      ? (variables.occurIn(target) ? headRevealedAt : revealedAt)(view, typeOf(view, value), value)
      : typeOfOperand(view, value);
  const plain = fitWithoutViews(view, variables, value, actual, target, leeway);
  if (plain === 'yes' || !leeway.views) return { fits: plain, conversions: [] };
  const wanted = variables.isVariable(target) ? variables.prototype(target) : target;
  // An argument of unknown type needs a conversion too where nothing but a conversion makes that class.
  if (wanted === ANYTHING || (plain === 'maybe' && actual.kind !== 'unknown')) return { fits: plain, conversions: [] };
  const isLiteral = isExpression(value) && unwrapped(value).kind === 'literal';
  const search = searchView(view, actual, wanted, leeway.views, variables, isLiteral);
  if (plain === 'maybe') return { fits: plain, conversions: search.kind === 'none' ? [] : [{ value, search }] };
  if (leeway.isInSightOnly && search.kind === 'unknown' && search.methods.length === 0)
    return { fits: 'no', conversions: [] };
  if (search.kind === 'found' && wanted !== target) variables.constrain(wanted, target);
  if (search.kind === 'unknown') variables.obscure([target]);
  const mayAdapt = isExpression(value) && mayBeAdapted(view, unwrapped(value), wanted);
  const fits = search.kind === 'found' ? 'yes' : search.kind === 'unknown' || mayAdapt ? 'maybe' : 'no';
  return { fits, conversions: [{ value, search }] };
}

function fitWithoutViews(
  view: View,
  variables: TypeVariables,
  value: Expression | Type,
  actual: Type,
  target: Type,
  leeway: Leeway,
): Answer {
  const { isSole } = leeway;
  if (actual === ILL_TYPED || (variables.isVariable(target) && isIllTyped(actual))) return 'maybe';
  const expression = isExpression(value) ? unwrapped(value) : undefined;
  if (expression?.kind === 'literal' && target.kind === 'singleton' && target.target === textOf(expression))
    return 'yes';
  const literal = expression && isFunctionLiteral(expression) ? expression : undefined;
  // The choice goes by types alone, although no value of a function type becomes a class afterwards.
  const goesByType = !expression || (!!leeway.isChoosing && isSamType(view, target));
  const isFunction =
    literal !== undefined ||
    (!!expression && makesFunction(view, expression)) ||
    (goesByType && isFunctionType(view, widened(actual)));
  if (isFunction && !variables.isVariable(target)) {
    const answer = fitFunction(view, variables, actual, target, literal, leeway);
    if (answer) return answer;
  }
  const plain = variables.probe(() => variables.constrain(actual, target));
  const retyped =
    plain !== 'yes' && !isSole && expression && typeIfExpected(view, expression, variables.prototype(target));
  const answer = variables.constrain(retyped || actual, target);
  if (answer !== 'no') return answer;
  const wanted = variables.prototype(target);
  const isNarrowed = isSole && expression && narrowsTo(view, expression, wanted);
  const isDiscarded = isSole && standardNameOf(wanted) === 'scala.Unit';
  const isUnion =
    view.version === '3' && leeway.isChoosing && !leeway.views && expression && isUnionOfValues(view, expression);
  return (widensTo(widened(actual), wanted) && !isUnion) || isNarrowed || isDiscarded
    ? variables.constrain(wanted, target)
    : 'no';
}

/** On Scala 3, `if (c) 1 else 2` has the type `1 | 2`, which only a conversion makes a `Long`. */
function isUnionOfValues(view: View, expression: Expression): boolean {
  const outcomes = outcomesOf(expression);
  const isValue = (each: Expression): boolean => each.kind === 'literal' || typeOf(view, each).kind === 'singleton';
  return distinct(outcomes.map(textOf)).length > 1 && outcomes.every(isValue);
}

/**
 * What some version may still do for an argument: narrow a literal, discard a function's result, or make a function of a
 * method with an empty list.
 */
function mayBeAdapted(view: View, expression: Expression, wanted: Type): boolean {
  if (expression.kind === 'literal') return narrowsTo(view, expression, wanted);
  if (expression.kind === 'name' || expression.kind === 'select')
    return signatureOf(view, wanted)?.parameters.length === 0 && referenceOf(view, expression).kind === 'methods';
  const result = isFunctionLiteral(expression) ? signatureOf(view, wanted)?.result : undefined;
  return result !== undefined && standardNameOf(result) === 'scala.Unit';
}

/** A function fits a class with one abstract method too. Nothing where the target is no type of functions. */
function fitFunction(
  view: View,
  variables: TypeVariables,
  actual: Type,
  target: Type,
  literal: Expression | undefined,
  { isSole, views }: Leeway,
): Answer | undefined {
  const wanted = signatureOf(view, target);
  const own = signatureOf(view, widened(actual));
  if (!wanted || !own) return own && mayBeFunction(view, target) ? variables.constrain(UNKNOWN, target) : undefined;
  const isPartial = literal ? literal.kind === 'match' : isPartialFunction(actual);
  // Among overloads, Scala 3 counts it as a conversion to make a partial function of a lambda. On 2.13, all must take one.
  const isMatch = literal?.kind === 'lambda' && unwrapped(literal.body).kind === 'match';
  const becomesPartial = isSole
    ? !!literal && (view.version !== '2.12' || isMatch)
    : view.version === '3'
      ? !!views
      : view.version === '2.13' && !!literal && isPartialFunction(expectedTypeAt(view, literal));
  if (isPartialFunction(target) && !isPartial && !becomesPartial) return 'no';
  if (isPartial && wanted.parameters.length === 0) return 'no';
  const [input] = wanted.parameters;
  const takesTuple =
    literal && own.parameters.length > 1 && wanted.parameters.length === 1 && input && view.version === '3';
  const spreads = literal?.kind === 'match' && own.parameters.length === 1 && wanted.parameters.length > 1;
  if (spreads || (takesTuple && tupleParts(input)?.length !== own.parameters.length))
    return spreads || input?.kind !== 'class' ? variables.constrain(UNKNOWN, target) : 'no';
  const parameters = takesTuple ? [tupleType(view, own.parameters)] : own.parameters;
  if (parameters.length !== wanted.parameters.length) return 'no';
  // A method that becomes a function is called inside it, where its result, and on Scala 3 its arguments, are adapted.
  const fitPart = (from: Type, to: Type, isAdapted: boolean): Answer => {
    const plain = variables.constrain(from, to);
    return plain === 'no' && !literal && isSole && isAdapted
      ? fitValue(view, variables, from, to, { isSole, views }).fits
      : plain;
  };
  return variables.tentatively(() =>
    all(
      every(wanted.parameters, (type, index) =>
        fitPart(valueTypeOf(type), valueTypeOf(parameters[index] ?? UNKNOWN), view.version === '3'),
      ),
      fitPart(own.result, wanted.result, true),
    ),
  );
}
