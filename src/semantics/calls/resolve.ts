// The one place that decides what a call means.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import type { Argument, Expression } from '../../model/expression';
import { CONSTRUCTOR, type Method } from '../../model/method';
import { Modifier, has } from '../../model/outline';
import { type Answer, type Type, isVague } from '../../model/types';
import { boundedParametersOf } from '../methods/signatures';
import type { View } from '../project';
import { expectedTypeAt } from '../typer/expected-type';
import { perPlace } from '../typer/memory';
import { type Callee, type Candidate, referenceOf } from '../typer/references';
import { positionOf, typeOf } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { Application, type Leeway } from './application';
import { type Operand, type PairedLists, isExpression, pairLists } from './arguments';
import { calleeOf, memberByConversion, writtenTypeArguments } from './callee';
import { doubtfulArgumentIn, mayMistakeForTuple, misplacedFunctionIn, refusedArgumentIn } from './doubts';
import { chooseUnapplied, expectedInputs } from './eta-expansion';
import { deferredShapeOf } from './function-shapes';
import { type Choice, type Lists, chooseAmong, mayTupleAmong } from './overloading';
import { withPossibleResult } from './results';
import { fittingByShape, narrowByShape } from './shapes';

export interface Resolved {
  readonly kind: 'resolved';
  readonly method: Method;
  /** Its arguments with their conversions, its defaults and its implicit arguments. */
  readonly application: Application;
  readonly lists: PairedLists;
  /** An argument whose type is out of sight. The call can mean nothing else, but compiles only if that fits. */
  readonly doubt: Expression | undefined;
}

export type Resolution =
  | Resolved
  /** The methods tie. */
  | { readonly kind: 'ambiguous'; readonly methods: readonly Method[] }
  /** None of the methods fits. `misfit` is the argument to blame, where there is one method and one such. */
  | { readonly kind: 'inapplicable'; readonly methods: readonly Method[]; readonly misfit: Expression | undefined }
  /** The methods may be meant; there are none where the receiver is unknown. The type of `missing` would settle it. */
  | { readonly kind: 'unknown'; readonly methods: readonly Method[]; readonly missing: Expression };

const methodsIn = (candidates: readonly Candidate[]): Method[] => distinct(candidates.map(({ method }) => method));

export const resolveCall = perPlace(
  ({ head }: Call): Resolution => ({ kind: 'unknown', methods: [], missing: head }),
  (view, call: Call): Resolution => {
    const first = adaptedByResult(
      view,
      call,
      resolveAmong(view, call, calleeOf(view, call), fittingByShape(view, call)),
    );
    const converted = mayFail(view, call, first) ? secondCalleeOf(view, call) : undefined;
    const second = converted && resolveAmong(view, call, converted, converted.candidates, false);
    if (!second || second.kind === 'inapplicable') return first;
    if (first.kind === 'inapplicable' || needsViewOutOfSight(view, call)) return second;
    const methods = distinct(
      [first, second].flatMap((each) => (each.kind === 'resolved' ? each.method : each.methods)),
    );
    return { kind: 'unknown', methods, missing: missingIn(view, call) };
  },
);

/** Where the result of its choice does not fit the expected type, Scala 3 chooses again among those whose results do. */
function adaptedByResult(view: View, call: Call, chosen: Resolution): Resolution {
  if (view.version !== '3' || chosen.kind !== 'resolved') return chosen;
  const callee = calleeOf(view, call);
  const possible = withPossibleResult(view, call, callee.candidates);
  if (possible.length === 0 || possible.some(({ method }) => method === chosen.method)) return chosen;
  const again = resolveAmong(view, call, { ...callee, candidates: possible }, narrowByShape(view, call, possible));
  // The arguments have by then been typed for the first choice, which may or may not stand in the way.
  if (again.kind === 'resolved') return { ...again, doubt: again.doubt ?? call.head };
  if (again.kind !== 'unknown' && possible.length > 1) return chosen;
  return { kind: 'unknown', methods: [chosen.method, ...again.methods], missing: missingIn(view, call) };
}

/** Whether it may be that no candidate takes the arguments. */
function mayFail(view: View, call: Call, resolution: Resolution): boolean {
  if (resolution.kind === 'resolved') return resolution.doubt !== undefined;
  if (resolution.kind !== 'unknown') return resolution.kind === 'inapplicable';
  const possible = candidatesAmong(view, call, resolution.methods);
  return possible.length > 0 && possible.every((each) => apply(view, call, each, {}).fits !== 'yes');
}

/** A conversion that only a library could have does not compete with one that is in sight. */
function needsViewOutOfSight(view: View, call: Call): boolean {
  const leeway = { isInSightOnly: true, isSole: fittingByShape(view, call).length === 1 };
  return (
    !calleeOf(view, call).isOpen &&
    fittingByShape(view, call).every((each) => apply(view, call, each, leeway).fits === 'no')
  );
}

/** Where a member does not take the arguments, the receiver is converted to a type that has one that does. */
function secondCalleeOf(view: View, call: Call): Callee | undefined {
  const isMember = call.receiver && !call.appliesResultOf && referenceOf(view, call.head).kind === 'methods';
  const callee = isMember ? memberByConversion(view, call, typeOf(view, call.receiver)) : undefined;
  return callee && { ...callee, candidates: narrowByShape(view, call, callee.candidates) };
}

/** The methods that a call may reach if its own candidates fail. Finding them takes no type of an argument. */
export const fallbacksOf = perPlace(
  (): readonly Method[] => [],
  (view, call: Call): readonly Method[] => methodsIn(secondCalleeOf(view, call)?.candidates ?? []),
);

/** The call as if it meant one of the methods that it may; nothing if its arguments cannot be that one's. */
export function resolvedAs(view: View, call: Call, method: Method): Resolved | undefined {
  const isMeant = (candidate: Candidate): boolean => candidate.method === method;
  const isMember = calleeOf(view, call).candidates.some(isMeant);
  const callee = isMember ? calleeOf(view, call) : secondCalleeOf(view, call);
  const own = callee?.candidates.find(isMeant);
  if (!callee || !own) return undefined;
  const isSole = isMember && fittingByShape(view, call).length === 1;
  const resolution = resolveAmong(view, call, { ...callee, isOpen: false }, [own], isSole);
  return resolution.kind === 'resolved' ? resolution : undefined;
}

/** The candidates of an answer that is not one method. */
export function candidatesAmong(view: View, call: Call, methods: readonly Method[]): Candidate[] {
  const isPossible = ({ method }: Candidate): boolean => methods.includes(method);
  const members = fittingByShape(view, call).filter(isPossible);
  const added = methodsIn(members).length < methods.length ? secondCalleeOf(view, call)?.candidates : undefined;
  return [...members, ...(added ?? []).filter(isPossible)];
}

/** As `resolveCall`, but where Scala 2 gives up after the first list, the later ones still show what the author meant. */
export function resolveAsMeant(view: View, call: Call): Resolution {
  const resolution = resolveCall(view, call);
  if (resolution.kind !== 'ambiguous' && resolution.kind !== 'unknown') return resolution;
  const shaped = fittingByShape(view, call).filter(({ method }) => resolution.methods.includes(method));
  const isAmongMembers = shaped.length >= Math.max(resolution.methods.length, 2);
  if (view.version === '3' || call.lists.length < 2 || !isAmongMembers) return resolution;
  const { winners, isTie } = chooseAmong(view, call, shaped, (method) => pairLists(view, method, call).pairs, {
    looksAhead: true,
  });
  const methods = methodsIn(winners);
  const meant = methods.length === 1 && methods[0] ? resolvedAs(view, call, methods[0]) : undefined;
  return (
    meant ?? (isTie || methods.length === 0 ? resolution : { kind: 'unknown', methods, missing: missingIn(view, call) })
  );
}

/** The methods that a call may be meant for: one if it is resolved. */
export function targetsOf(view: View, call: Call): readonly Method[] {
  const resolution = resolveAsMeant(view, call);
  return resolution.kind === 'resolved' ? [resolution.method] : resolution.methods;
}

function resolveAmong(
  view: View,
  call: Call,
  callee: Callee,
  shaped: readonly Candidate[],
  isFirstTry: boolean = true,
): Resolution {
  if (shaped.length === 0) return { kind: 'unknown', methods: [], missing: callee.missing ?? call.head };
  if (mayMistakeForTuple(view, call, shaped))
    return { kind: 'unknown', methods: methodsIn(shaped), missing: call.head };
  const { winners, isTie } = shaped.length === 1 ? { winners: shaped, isTie: false } : choose(view, call, shaped);
  const [winner, second] = winners;
  const unknown = (methods: readonly Method[]): Resolution => ({
    kind: 'unknown',
    methods,
    missing: missingIn(view, call),
  });
  // The compilers rank a value that has an `apply` below or beside a method, in ways that are not modelled.
  const isAmbiguous = isTie && winners.every(({ method }) => method.lists.length > 0 || call.lists.length === 0);
  if (second) return isAmbiguous ? { kind: 'ambiguous', methods: methodsIn(winners) } : unknown(methodsIn(winners));
  if (!winner)
    return callee.isOpen
      ? unknown(methodsIn(shaped))
      : { kind: 'inapplicable', methods: methodsIn(shaped), misfit: undefined };
  const { method } = winner;
  const lists = pairLists(view, method, call);
  const tuples = mayTupleAmong(view, callee.candidates);
  const application = apply(view, call, winner, { isSole: shaped.length === 1 && isFirstTry, tuples });
  const blamed = (fits: Answer): Expression | undefined =>
    application.passings
      .flatMap((each) => (each.fits === fits ? (each.tupled ?? [each.operand]) : []))
      .map(({ value }) => value)
      .filter(isExpression)
      .find(
        (value, _, all) =>
          all.length === 1 || isVague(typeOf(view, value)) || !all.some((each) => isVague(typeOf(view, each))),
      );
  const refused = callee.isOpen
    ? undefined
    : (refusedArgumentIn(view, call, shaped, application) ?? refusedAmongTied(view, call, shaped));
  if (refused) return { kind: 'inapplicable', methods: [method], misfit: refused };
  // A literal that waits for the choice has been typed without the later lists, which may have made it.
  const isDeferred = ({ value }: Argument): boolean => deferredShapeOf(view, call, shaped, value) !== undefined;
  if (application.fits === 'no' && call.lists.length > 1 && call.lists[0]?.args.some(isDeferred))
    return unknown([method]);
  if (application.fits === 'no' && !callee.isOpen)
    return { kind: 'inapplicable', methods: [method], misfit: blamed('no') };
  // A parent that is out of sight may have an overload that takes what this one is not sure to.
  if (application.fits === 'no' || (application.fits === 'maybe' && callee.isOpen && !isOwnCall(method)))
    return unknown([method]);
  return {
    kind: 'resolved',
    method,
    application,
    lists,
    doubt: application.fits === 'yes' ? doubtfulArgumentIn(view, application) : (blamed('maybe') ?? call.head),
  };
}

/** Where a later list has to break a tie, Scala 3 types the first arguments again for those that tie. */
function refusedAmongTied(view: View, call: Call, shaped: readonly Candidate[]): Expression | undefined {
  if (view.version !== '3' || shaped.length < 3 || call.lists.length < 2) return undefined;
  const named = call.lists[0]?.args.some(({ name }) => name);
  return named ? misplacedFunctionIn(view, call, choose(view, call, shaped, 1).winners) : undefined;
}

/** A library's parent seldom has overloads of a name that the project brings in. */
const isOwnCall = (method: Method): boolean =>
  method.owner.file.language === 'scala' && !has(method, Modifier.Override);

function missingIn(view: View, { lists, head }: Call): Expression {
  const values = lists.flatMap(({ args }) => args.map(({ value }) => value));
  const isForeign = (value: Expression): boolean => !isFullyKnown(view, typeOf(view, value));
  return values.find((value) => isVague(typeOf(view, value))) ?? values.find(isForeign) ?? values[0] ?? head;
}

/** Chooses among several alternatives, by at most `depth` of the lists that the call writes. */
export function choose(view: View, call: Call, shaped: readonly Candidate[], depth?: number): Choice {
  const isExtension = shaped.some(({ method }) =>
    pairLists(view, method, call).pairs.some(({ written, operands }) => !written && operands.length > 0),
  );
  if (call.lists.length === 0 && shaped[0]?.method.name !== CONSTRUCTOR && !isExtension)
    return chooseUnapplied(view, call, shaped);
  const shapes = new Map(
    (call.lists[0]?.args ?? []).map(({ value }) => [value, deferredShapeOf(view, call, shaped, value)]),
  );
  const asChosenBy = (operand: Operand): Operand => {
    const shape = isExpression(operand.value) && shapes.get(operand.value);
    return shape ? { ...operand, value: shape } : operand;
  };
  const listsOf: Lists = (method) =>
    pairLists(view, method, call).pairs.map(({ declared, operands }) => ({
      declared,
      operands: operands.map(asChosenBy),
    }));
  return chooseAmong(view, call, shaped, listsOf, {
    depth: depth === undefined ? undefined : depth + Number(isExtension),
  });
}

interface Circumstances extends Leeway {
  /** Only what precedes this argument is passed. */
  readonly before?: { readonly pair: number; readonly argument: number };
  /** In place of the type that is expected where the call stands. */
  readonly expected?: Type;
}

/** Passes a method the lists of a call. */
export function apply(
  view: View,
  call: Call,
  candidate: Candidate,
  { before, expected, ...leeway }: Circumstances,
): Application {
  const { pairs, taken, rest } = pairLists(view, candidate.method, call);
  const takesTypes = boundedParametersOf(candidate.method).length > 0;
  const application = new Application(view, candidate, takesTypes ? writtenTypeArguments(view, call) : []);
  const whole = call.stages[taken];
  const isInferred = application.variables.occurIn(application.resultPattern());
  if (whole && rest.length === 0 && taken === call.lists.length && isInferred)
    application.variables.expecting(() => application.expect(expected ?? expectedTypeAt(view, whole)));
  const views = positionOf(call);
  for (const [index, pair] of pairs.entries()) {
    const isFirst = index === pairs.findIndex(({ written }) => written);
    const own = { ...leeway, views, isSole: leeway.isSole || !isFirst, tuples: leeway.tuples || !isFirst };
    if (index === before?.pair) {
      // Scala 3 learns from the arguments before one in the same list, and Scala 2 from earlier lists alone.
      if (view.version === '3') application.pass(pair, own, before.argument);
      return application;
    }
    application.pass(pair, own);
  }
  const inputs = whole && rest[0] && expectedInputs(view, whole, rest[0].parameters.length);
  if (inputs && rest[0] && !before)
    application.pass(
      { declared: rest[0], operands: inputs.map((value) => ({ value })) },
      view.version === '3' ? { views } : {},
    );
  return application;
}
