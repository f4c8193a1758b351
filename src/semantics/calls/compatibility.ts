// Whether an argument is compatible with a parameter's type (Scala specification 3.5.4 and 6.26).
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
import { referenceOf } from '../typer/references';
import { typeOf } from '../typer/type-of';
import { baseTypeOf } from '../types/base-types';
import { isPartialFunction, mayBeFunction, signatureOf, tupleParts } from '../types/functions';
import { headRevealedAt, revealedAt } from '../types/opaque';
import { tupleType } from '../types/resolve-type';
import { widensTo } from '../types/subtyping';
import type { TypeVariables } from '../types/variables';
import type { Leeway, Passing } from './application';
import { type Operand, isExpression } from './arguments';
import { makesFunction } from './eta-expansion';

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
    // Between signatures, `=> A` is no `A`, but it is an `Any`.
    const isLazy = value.kind === 'byName' && declared.kind !== 'byName';
    if (isLazy && standardNameOf(target) !== 'scala.Any' && !variables.isVariable(target))
      return { fits: 'no', conversions: [] };
    return fitValue(view, variables, valueTypeOf(value), target, leeway);
  }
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
  const search = searchView(view, actual, wanted, leeway.views, variables);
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
  { isSole }: Leeway,
): Answer {
  if (actual === ILL_TYPED || (variables.isVariable(target) && isIllTyped(actual))) return 'maybe';
  const expression = isExpression(value) ? unwrapped(value) : undefined;
  if (expression?.kind === 'literal' && target.kind === 'singleton' && target.target === textOf(expression))
    return 'yes';
  const literal = expression && isFunctionLiteral(expression) ? expression : undefined;
  const isFunction =
    literal !== undefined || (expression ? makesFunction(view, expression) : functionParts(actual) !== undefined);
  if (isFunction && !variables.isVariable(target)) {
    const answer = fitFunction(view, variables, actual, target, literal, isSole);
    if (answer) return answer;
  }
  const plain = variables.probe(() => variables.constrain(actual, target));
  const retyped =
    plain !== 'yes' && !isSole && expression && typeIfExpected(view, expression, variables.prototype(target));
  const answer = variables.constrain(retyped || actual, target);
  if (answer !== 'no') return answer;
  const wanted = variables.prototype(target);
  const isNarrowed =
    isSole && expression?.kind === 'literal' && expression.className === 'Int' && isNarrowerThanInt(wanted);
  const isDiscarded = isSole && standardNameOf(wanted) === 'scala.Unit';
  return widensTo(widened(actual), wanted) || isNarrowed || isDiscarded ? variables.constrain(wanted, target) : 'no';
}

const isNarrowerThanInt = (type: Type): boolean => /^scala\.(?:Byte|Short|Char)$/.test(standardNameOf(type));

/**
 * What some version may still do for an argument: narrow a literal, discard a function's result, or make a function of a
 * method with an empty list.
 */
function mayBeAdapted(view: View, expression: Expression, wanted: Type): boolean {
  if (expression.kind === 'literal') return expression.className === 'Int' && isNarrowerThanInt(wanted);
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
  isSole: boolean = false,
): Answer | undefined {
  const wanted = signatureOf(view, target);
  const own = signatureOf(view, widened(actual));
  if (!wanted || !own) return own && mayBeFunction(view, target) ? variables.constrain(UNKNOWN, target) : undefined;
  if (isPartialFunction(target) && literal?.kind !== 'match' && !(literal && isSole)) return 'no';
  const [input] = wanted.parameters;
  const takesTuple =
    literal && own.parameters.length > 1 && wanted.parameters.length === 1 && input && view.version === '3';
  const spreads = literal?.kind === 'match' && own.parameters.length === 1 && wanted.parameters.length > 1;
  if (spreads || (takesTuple && tupleParts(input)?.length !== own.parameters.length))
    return spreads || input?.kind !== 'class' ? variables.constrain(UNKNOWN, target) : 'no';
  const parameters = takesTuple ? [tupleType(view, own.parameters)] : own.parameters;
  if (parameters.length !== wanted.parameters.length) return 'no';
  // A method that becomes a function is called inside it, where its result is discarded if none is wanted.
  const discards = !literal && isSole && standardNameOf(wanted.result) === 'scala.Unit';
  return variables.tentatively(() =>
    all(
      every(wanted.parameters, (type, index) =>
        variables.constrain(valueTypeOf(type), valueTypeOf(parameters[index] ?? UNKNOWN)),
      ),
      discards ? 'yes' : variables.constrain(own.result, wanted.result),
    ),
  );
}
