// Overloading resolution: the choice among the alternatives that fit a call by shape (Scala specification 6.26.3; Scala 3
// reference, "Changes in Overload Resolution"). Where a type is out of sight, it keeps all that could win.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import { type Method, explicitLists, firstCalledList } from '../../model/method';
import type { Answer, Type } from '../../model/types';
import { searchView } from '../implicits/search';
import type { Position } from '../names/binding';
import { widened } from '../names/terms';
import type { View } from '../project';
import { standardNameOf } from '../standard/types';
import { expectedTypeAt } from '../typer/expected-type';
import { type Candidate, methodsOfType } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { widensTo } from '../types/subtyping';
import { TypeVariables } from '../types/variables';
import { Application, type Leeway } from './application';
import { type Pairing, optionalIn, pairLists } from './arguments';
import { writtenTypeArguments } from './callee';
import { typeOfOperand } from './compatibility';
import { isAsSpecific, leadOf, outweighs } from './specificity';

export interface Choice {
  /** Empty if none is applicable. */
  readonly winners: readonly Candidate[];
  /** Whether several winners tie, rather than that the source does not show which wins. */
  readonly isTie: boolean;
}

/** One alternative, tried on one list. */
interface Trial {
  readonly candidate: Candidate;
  /** What takes the arguments: the alternative, or the `apply` of its result. */
  readonly application: Application;
  /** The index of the explicit list that is compared. */
  readonly list: number;
  readonly isConverted: boolean;
}

/** Ranking takes time in the square of their number. */
const MAX_RANKED = 80;

/** The lists that decide, in order. Scala 2 looks at the first alone. */
export type Lists = (method: Method) => readonly Omit<Pairing, 'written'>[];

interface Reach {
  /** At most so many lists are looked at. */
  readonly depth?: number;
  readonly looksAhead?: boolean;
}

export function chooseAmong(
  view: View,
  call: Call,
  candidates: readonly Candidate[],
  listsOf: Lists,
  { depth = Infinity, looksAhead = view.version === '3' }: Reach = {},
): Choice {
  if (candidates.length > MAX_RANKED) return { winners: candidates, isTie: false };
  let choice: Choice = { winners: candidates, isTie: true };
  let trials: readonly Trial[] = [];
  const goesOn = (step: number): boolean =>
    choice.winners.length > 1 &&
    (looksAhead || step === 0) &&
    (step === 0 || choice.winners.some(({ method }) => listsOf(method)[step]));
  let racing = candidates;
  for (let step = 0; step < depth && goesOn(step); step++) {
    const applicable = withFittingResult(view, call, applicableAmong(view, call, racing, listsOf, step));
    trials = mostSpecific(view, call, applicable);
    const isTie: boolean = choice.isTie && areTied(view, trials);
    choice = { winners: distinct(trials.map(({ candidate }) => candidate)), isTie };
    // Scala 3 goes on to the next list with all that fit this one, not only with those that tie.
    racing = isTie ? distinct(applicable.map(({ candidate }) => candidate)) : choice.winners;
  }
  if (view.version !== '3' || choice.winners.length < 2 || !choice.isTie || depth !== Infinity) return choice;
  // Where the call goes on to apply the result, the compiler looks at that list, and no further.
  if (trials.every(({ candidate }) => pairLists(view, candidate.method, call).taken < call.lists.length)) return choice;
  return { winners: breakTie(view, call, trials), isTie: true };
}

/** Scala 3 prefers those that need no eta-expansion, and then those without defaults. */
function breakTie(view: View, call: Call, tied: readonly Trial[]): Candidate[] {
  const tests = [
    ({ candidate }: Trial): boolean => pairLists(view, candidate.method, call).rest.length === 0,
    ({ candidate: { method } }: Trial): boolean => !method.parameters.some(optionalIn(view, method)),
    ({ application }: Trial): boolean => application.defaults.length === 0,
  ];
  const left = tests.reduce((trials, test) => (trials.some(test) ? trials.filter(test) : trials), tied);
  return distinct(left.map(({ candidate }) => candidate));
}

function tried(view: View, call: Call, candidate: Candidate, listsOf: Lists, step: number, leeway: Leeway): Trial[] {
  const isConverted = leeway.views !== undefined;
  const run = (taker: Candidate, typeArguments: readonly Type[]): Trial[] => {
    const lists = listsOf(taker.method);
    const pair = lists[step];
    if (!pair) return [];
    const application = new Application(view, taker, typeArguments);
    for (const earlier of lists.slice(0, step)) application.pass(earlier, { views: positionOf(call) });
    application.pass(pair, leeway);
    const list = explicitLists(taker.method).indexOf(pair.declared);
    return application.fits === 'no' ? [] : [{ candidate, application, list, isConverted }];
  };
  if (listsOf(candidate.method)[step]) return run(candidate, writtenTypeArguments(view, call));
  const application = new Application(view, candidate);
  const result = application.result(positionOf(call));
  const applies = step === 0 ? methodsOfType(view, result, 'apply') : [];
  if (applies.length > 0) return applies.flatMap((method) => run({ method, site: result }, []));
  application.fits = 'maybe';
  return isFullyKnown(view, result) && methodsOfType(view, result, 'apply').length === 0
    ? []
    : [{ candidate, application, list: step, isConverted }];
}

/** Conversions are tried only if nothing is applicable without them. */
function applicableAmong(
  view: View,
  call: Call,
  candidates: readonly Candidate[],
  listsOf: Lists,
  step: number,
): Trial[] {
  const tuples = mayTupleAmong(view, candidates);
  const plain = candidates.flatMap((candidate) => tried(view, call, candidate, listsOf, step, { tuples }));
  if (plain.some(({ application }) => application.fits === 'yes')) return plain;
  const converted = candidates
    .filter((candidate) => !plain.some((trial) => trial.candidate === candidate))
    .flatMap((candidate) => tried(view, call, candidate, listsOf, step, { views: positionOf(call), tuples }));
  // A conversion that only a library could have does not compete with what is in sight.
  const isInSight = ({ application }: Trial): boolean =>
    application.passings.every(({ conversions }) =>
      conversions.every(
        ({ search }) => search.kind === 'found' || (search.kind === 'unknown' && search.methods.length > 0),
      ),
    );
  const likely = [...plain, ...converted.filter(isInSight)];
  return likely.length > 0 ? likely : converted;
}

/** An alternative whose result does not fit the expected type loses to one whose result does. */
function withFittingResult(view: View, call: Call, trials: readonly Trial[]): readonly Trial[] {
  const whole = call.stages.at(-1);
  const results = distinct(trials.map(({ candidate }) => candidate.method.result?.text));
  const isWhole = ({ candidate: { method } }: Trial): boolean => {
    const { taken, rest } = pairLists(view, method, call);
    return taken === call.lists.length && rest.length === 0;
  };
  if (!whole || trials.length < 2 || (results.length < 2 && results[0]) || !trials.every(isWhole)) return trials;
  const expected = expectedTypeAt(view, whole);
  if (expected.kind !== 'class' || standardNameOf(expected) === 'scala.Unit') return trials;
  const answers = trials.map(({ application }): Answer => {
    const { variables } = application;
    const result = application.resultPattern();
    if (widensTo(result, expected)) return 'yes';
    const answer = variables.probe(() => variables.constrain(result, expected));
    const mayConvert =
      answer === 'no' &&
      view.version === '3' &&
      searchView(view, variables.solve(result), expected, positionOf(call), new TypeVariables(view)).kind !== 'none';
    return mayConvert ? 'maybe' : answer;
  });
  const hasFitting = trials.some(({ application }, index) => answers[index] === 'yes' && application.fits === 'yes');
  return hasFitting ? trials.filter((_, index) => answers[index] !== 'no') : trials;
}

function beats(view: View, one: Trial, other: Trial, views?: Position): Answer {
  const [mine, theirs] = [one.application, other.application];
  // Nothing is known of the `apply` of such a result. Were it as good as a method that takes the arguments, they would tie.
  const isBlind = ({ method }: Application): boolean => explicitLists(method).length === 0;
  if (isBlind(mine) !== isBlind(theirs)) return isBlind(theirs) ? 'yes' : 'no';
  const isNamed = mine.passings.some(({ operand }) => operand.name !== undefined);
  // Scala 2 drops those that need a default, unless the call names an argument.
  if (view.version !== '3' && !isNamed && mine.defaults.length > 0 !== theirs.defaults.length > 0)
    return mine.defaults.length === 0 ? 'yes' : 'no';
  const list = Math.max(one.list, 0);
  const lead = leadOf(view, one.candidate.method.owner, other.candidate.method.owner);
  const [first, second] = [mine.candidate, theirs.candidate];
  const answer = outweighs(
    isAsSpecific(view, first, second, list, views),
    isAsSpecific(view, second, first, list, views),
    lead,
  );
  // What takes exactly the arguments' types is as specific as all that accept them.
  return answer === 'maybe' && !isNamed && isExact(view, mine) && !isExact(view, theirs) ? 'yes' : answer;
}

function isExact(view: View, application: Application): boolean {
  return (
    application.defaults.length === 0 &&
    application.passings.length > 0 &&
    application.passings.every(({ parameter, operand }) => {
      const actual = widened(typeOfOperand(view, operand.value));
      return sameType(view, actual, application.typeOfParameter(parameter)) === 'yes';
    })
  );
}

/** Whether `one` is applicable if `other` is: each argument that is in doubt goes to the same type in both. */
function isAsApplicable(view: View, one: Trial, other: Trial): boolean {
  if (one.isConverted && !other.isConverted) return false;
  const [mine, theirs] = [one.application, other.application];
  if (mine.fits === 'yes' || isExact(view, mine)) return true;
  return (
    mine.passings.length > 0 &&
    mine.passings.every(({ fits, parameter }, index) => {
      const twin = theirs.passings[index]?.parameter;
      return (
        fits === 'yes' ||
        (twin && sameType(view, mine.typeOfParameter(parameter), theirs.typeOfParameter(twin)) === 'yes')
      );
    })
  );
}

function mostSpecific(view: View, call: Call, trials: readonly Trial[]): readonly Trial[] {
  const unbeaten = (views?: Position): readonly Trial[] => {
    const left = trials.filter((trial) =>
      trials.every(
        (other) => other === trial || !isAsApplicable(view, other, trial) || beats(view, other, trial, views) !== 'yes',
      ),
    );
    return left.length > 0 ? left : trials;
  };
  // Scala 2 ranks with conversions too, if it needed them or if it found no winner without.
  if (view.version === '3' || trials.length < 2) return unbeaten();
  const plain = trials.some(({ isConverted }) => isConverted) ? trials : unbeaten();
  const isSure = plain.every(({ application }) => application.fits === 'yes');
  return plain.length > 1 && isSure ? unbeaten(positionOf(call)) : plain === trials ? unbeaten() : plain;
}

function areTied(view: View, trials: readonly Trial[]): boolean {
  return trials.every((one) =>
    trials.every((other) => one === other || (isAsApplicable(view, one, other) && beats(view, one, other) === 'no')),
  );
}

/** Scala 3 makes a tuple of the arguments only if every alternative takes one parameter. */
export function mayTupleAmong(view: View, candidates: readonly Candidate[]): boolean {
  return view.version !== '3' || candidates.every(({ method }) => firstCalledList(method)?.parameters.length === 1);
}
