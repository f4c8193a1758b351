// An argument that chose an overload loses its expected type, and the conversion or widening that it may have had.
import { Decline, type Edit, insert } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Argument, ArgumentList } from '../../src/model/mention';
import type { Method } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import type { Expression } from '../../src/model/syntax';
import { type Type, containsType } from '../../src/model/types';
import type { Call } from '../../src/semantics/calls';
import { firstCalledList } from '../../src/semantics/calls/applicability';
import { calleeOfReference, isTermLike, referenceOf } from '../../src/semantics/calls/callees';
import { hasOwnPlaceholder, positionAt, typeOf } from '../../src/semantics/calls/inference';
import { parameterType, signaturePosition } from '../../src/semantics/methods/signatures';
import { companionObjectOf } from '../../src/semantics/names/declarations';
import { widened } from '../../src/semantics/names/terms';
import type { View } from '../../src/semantics/project';
import { functionParts, standardNameOf, standardType } from '../../src/semantics/standard/types';
import { substitute } from '../../src/semantics/types/substitution';
import { isSubtype, widensTo } from '../../src/semantics/types/subtyping';
import { headerOf } from '../../src/syntax/headers';
import { parseExpression } from '../../src/syntax/trees/expressions';
import { parseType } from '../../src/syntax/trees/types';
import { Names, wordsIn } from '../support/names';
import { relocateType } from '../support/relocation';
import { isStable } from '../support/stability';
import { adoptsExpectedType, hasOpenResult, inferringMethodsOf, returnsAnything } from './open-results';
import type { Plan } from './plan';
import { conforms } from './variants';

/** What would go wrong with a call. */
export interface Trouble {
  /** A clause that follows "the call at ...". */
  readonly reason: string;
  /** It would still compile. */
  readonly isSilent?: boolean;
  /** It goes away if the call names its conversion or instance. */
  readonly isAboutChoice?: boolean;
  /** Throws `Decline`, or gives nothing, if it cannot be mended after all. */
  readonly mend?: () => Edit[] | undefined;
}

interface Diagnosis extends Trouble {
  /** It is the magnet, as the expected type, that does the harm. */
  readonly needsOwnType?: boolean;
  /** Any other overload that takes as many arguments does the harm. */
  readonly needsSoleOverload?: boolean;
}

/** An argument, with the parameter that it goes to in each overload that the call may mean. */
export interface Passing {
  readonly view: View;
  readonly call: Call;
  readonly list: ArgumentList;
  readonly argument: Argument;
  readonly targets: readonly { readonly method: Method; readonly parameter: Parameter }[];
  readonly isInTuple: boolean;
}

/** Scala 2 infers the lower-bounded result of these from the expected type, which a magnet does not fit. */
const WIDENS_TO_EXPECTED = /\b(?:getOrElse|orNull|applyOrElse|valueOr)\b/;
const EMPTY_COLLECTION = /^(?:[\w.]+\.empty|(?:new )?[\w.]+\(\)|new [\w.]+)$/;

function outcomesOf(expression: Expression): Expression[] {
  return expression.kind === 'branches' ? expression.results.flatMap(outcomesOf) : [expression];
}

function isUntypedFunction({ view, call }: Passing, expression: Expression): boolean {
  if (expression.kind === 'lambda') return expression.parameters.some(({ type }) => type === undefined);
  if (expression.kind === 'cases') return true;
  const isBare = expression.kind === 'placeholder' || expression.kind === 'ascription';
  if (!isBare && hasOwnPlaceholder(expression))
    return !/\(_\s*:/.test(call.file.text.slice(expression.start, expression.end));
  const reference = referenceOf(view, call.file, expression);
  const methods = reference && !isTermLike(reference) ? (calleeOfReference(view, reference)?.methods ?? []) : [];
  return methods.length > 0 && methods.every((method) => firstCalledList(method)?.parameters.length);
}

function isInvariant(type: Type): boolean {
  return type.kind === 'class' && headerOf(type.definition).typeParameters.some(({ variance }) => variance !== '+');
}

/** Whether some type argument is a number that a literal could have been widened to. */
function holdsWideNumber(view: View, type: Type): boolean {
  return containsType(type, (part) => widensTo(standardType(view, 'scala.Int'), part));
}

const isFunction = (type: Type): boolean => functionParts(type) !== undefined;

/** Whether the companion of a class of the project converts other values to it. */
function hasConversionInto(type: Type): boolean {
  if (type.kind !== 'class' || type.definition.file.language !== 'scala') return false;
  return (companionObjectOf(type.definition)?.children ?? []).some((member) => {
    if (member.kind !== 'given' && !has(member, Modifier.Implicit)) return false;
    const { lists, result } = headerOf(member);
    const written = result?.text.replace(/^Conversion\[.*,\s*/, '') ?? '';
    const takesValue = lists[0]?.kind === 'explicit' || written !== result?.text;
    return takesValue && /^\w+/.exec(written)?.[0] === type.definition.name;
  });
}

function lastCalledName(expression: Expression): string {
  if (expression.kind === 'call' || expression.kind === 'typeApplication') return lastCalledName(expression.callee);
  return expression.kind === 'select' ? expression.name : '';
}

function diagnose(plan: Plan, passing: Passing, expression: Expression): Diagnosis | undefined {
  const { view, call, targets, isInTuple } = passing;
  const outcomes = outcomesOf(expression);
  const isConverted = plan.form === 'magnet' && !isInTuple;
  if (outcomes.some((each) => each.kind === 'literal' && each.className === 'Null') && !isInTuple)
    return { reason: 'passes `null`, which has no type to choose by', isSilent: isConverted, needsSoleOverload: true };
  if (outcomes.some((each) => isUntypedFunction(passing, each)))
    return { reason: 'passes a function whose parameter types could no longer be inferred', needsSoleOverload: true };

  const found = typeOf(view, call.file, expression);
  const actual = found && widened(found);
  const expected = targets.map(({ method, parameter }) =>
    substitute(parameterType(view, method, parameter, call.site), method.typeParameters, []),
  );
  const overlaps = plan.overlaps.filter(({ specific }) =>
    targets.some(({ parameter }) => specific.parameters.includes(parameter)),
  );
  const hasIntVariant = !isInTuple && plan.variants.some((variant) => variant.widensTo);
  const generic = outcomes.flatMap((each) => inferringMethodsOf(view, call.file, each));
  const isOpen = generic.length > 0 && generic.every((method) => hasOpenResult(view, method, expected));
  const isNothing = actual !== undefined && standardNameOf(actual) === 'scala.Nothing';
  // Among several overloads that take as many arguments, it had no expected type before either.
  if ((isOpen || (isNothing && !isConverted)) && targets.length === 1 && !targets[0]?.method.typeParameters.length)
    return { reason: 'passes an argument that needs its expected type', isSilent: isConverted && isOpen };
  if (isConverted && generic.some((method) => adoptsExpectedType(view, method)))
    return { reason: 'passes an argument whose type would be inferred from the magnet', needsOwnType: true };
  if (found && expected.some((type) => isSubtype(view, found, type) === 'yes')) return undefined;
  if (actual && expected.every((type) => conforms(view, found, type) === 'no')) {
    if (!expected.some((type) => widensTo(actual, type)))
      return { reason: 'passes an argument that needs a conversion or an expected type' };
    if (hasIntVariant && standardNameOf(actual) === 'scala.Int') return undefined;
    return { reason: 'passes a number that is widened', isSilent: overlaps.length > 0 };
  }

  const text = call.file.text.slice(expression.start, expression.end);
  const handsOnExpectedType =
    lastCalledName(expression) === 'fold' || generic.some((each) => returnsAnything(view, each));
  const hasBranches = outcomes.length > 1 || handsOnExpectedType || /^\{?\s*try\b/.test(text);
  if (isConverted && hasBranches && plan.overlaps.some(({ isCertain }) => isCertain))
    return {
      reason: 'passes a choice whose branches would each pick an overload of their own',
      isSilent: true,
      needsOwnType: true,
    };
  if (
    isConverted &&
    call.file.scala.versions[0] !== '3' &&
    outcomes.some((each) => WIDENS_TO_EXPECTED.test(lastCalledName(each)))
  )
    return { reason: 'passes an argument whose type Scala 2 would infer from the magnet', needsOwnType: true };
  const isLambda = outcomes.some(({ kind }) => kind === 'lambda');
  const discards = (type: Type): boolean => standardNameOf(functionParts(type)?.result ?? type) === 'scala.Unit';
  const mayBeWidened =
    !actual &&
    !hasIntVariant &&
    expected.some((type) => type.kind === 'class' && type.args.length === 0 && holdsWideNumber(view, type));
  if (mayBeWidened && isInTuple && overlaps.some(({ isCertain }) => isCertain))
    return { reason: 'passes what may be a number that is widened', isSilent: true };
  const [sole, other] = expected;
  const isVague = !actual || containsType(actual, ({ kind }) => kind === 'unknown');
  const mayMakeFunction =
    isVague && !isStable(view, call.file, expression) && expected.some((type) => containsType(type, isFunction));
  const needsExpectedType =
    (sole && !other && !isLambda && (mayMakeFunction || (!actual && hasConversionInto(sole)))) ||
    (isLambda && expected.every((type) => !functionParts(type) || discards(type) || holdsWideNumber(view, type))) ||
    (EMPTY_COLLECTION.test(text) && expected.every(isInvariant)) ||
    (mayBeWidened && isInTuple && targets.length === 1);
  return needsExpectedType ? { reason: 'passes an argument that may need its expected type' } : undefined;
}

/** `f(null)` becomes `f(null: String)`, which gives the argument back its expected type. */
function ascribe(
  { view, call: { file }, list, argument, targets }: Passing,
  expression: Expression,
): Edit[] | undefined {
  const [target, other] = targets;
  if (!target || other || list.style === 'colon') return undefined;
  const { start, end } = argument.value;
  const move = { view, from: signaturePosition(target.method), to: positionAt(file, start), redeclared: [] };
  const isOwnType = target.method.definition.start <= start && start < target.method.definition.end;
  if (isOwnType && target.method.typeParameters.length > 0) throw new Decline('its type parameters may differ');
  const written = relocateType(move, target.parameter.type.text);
  const type = ['function', 'other'].includes(parseType(written).kind) ? `(${written})` : written;
  const isSimple = ['literal', 'name', 'select', 'call', 'new', 'tuple', 'typeApplication'].includes(expression.kind);
  const needsParentheses = list.style !== 'braces' && (!isSimple || hasOwnPlaceholder(expression));
  const [open, close] = list.style === 'parens' ? ['', ''] : ['(', ')'];
  return [
    insert(file, start, open + (needsParentheses ? '(' : '')),
    insert(file, end, `${needsParentheses ? ')' : ''}: ${type}${close}`),
  ].filter(({ text }) => text !== '');
}

/** Where the overload is not known, a local value keeps the magnet from being the argument's expected type. */
function bind({ call: { file }, list, argument }: Passing): Edit[] | undefined {
  const { start, end } = argument.value;
  const text = file.text.slice(start, end);
  if (list.style === 'colon' || text.includes('\n')) return undefined;
  const name = new Names(wordsIn(text)).take('value');
  return [insert(file, start, `{ val ${name} = `), insert(file, end, `; ${name} }`)];
}

export function argumentTrouble(plan: Plan, passing: Passing): Trouble | undefined {
  const expression = parseExpression(passing.call.file.text, passing.argument.value);
  const trouble = diagnose(plan, passing, expression);
  if (!trouble || expression.kind === 'placeholder') return trouble;
  const isBound = trouble.needsOwnType && passing.targets.length > 1;
  return {
    ...trouble,
    isAboutChoice: plan.form === 'magnet',
    mend: () => (isBound ? bind(passing) : ascribe(passing, expression)),
  };
}

/** Whether a call of an overload that stays relies on being the only one of its kind. */
export function needsToStandAlone(plan: Plan, passing: Passing): boolean {
  const trouble = diagnose(
    { ...plan, form: 'typeclass' },
    passing,
    parseExpression(passing.call.file.text, passing.argument.value),
  );
  return trouble !== undefined && (plan.form === 'typeclass' || trouble.needsSoleOverload === true);
}
