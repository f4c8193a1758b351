// Overloading resolution: the choice among the alternatives that fit a call by shape (Scala specification 6.26.3; Scala 3
// reference, "Changes in Overload Resolution"). Where a type is out of sight, it keeps all that could win.
import type { Call } from '../../model/call';
import { distinct } from '../../model/collections';
import { type Method, explicitLists, firstCalledList } from '../../model/method';
import type { Answer, Type } from '../../model/types';
import type { Position } from '../names/binding';
import { widened } from '../names/terms';
import type { View } from '../project';
import { type Candidate, methodsOfType } from '../typer/references';
import { positionOf } from '../typer/type-of';
import { isFullyKnown } from '../types/hierarchy';
import { sameType } from '../types/same-type';
import { Application, type Leeway } from './application';
import { type Pairing, optionalIn, pairLists } from './arguments';
import { writtenTypeArguments } from './callee';
import { typeOfOperand } from './compatibility';
import { resultFits, takesWholeCall, tellingExpectation } from './results';
import { fitsBySize, mayApplyResult } from './shapes';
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
    // As with the first list, the only one that has room for the arguments is chosen before they are typed.
    const roomy = racing.filter(({ method }) =>
      listsOf(method).some((pair, at) => at === step && fitsBySize(view, method, pair)),
    );
    const isCurried = ({ method }: Candidate): boolean =>
      listsOf(method).length > step || !mayApplyResult(view, method);
    if (step > 0 && choice.isTie && roomy.length === 1 && racing.every(isCurried))
      return { winners: roomy, isTie: false };
    const isLast = !racing.some(({ method }) => listsOf(method)[step + 1]);
    const ranked = (found: readonly Trial[]): [readonly Trial[], readonly Trial[]] => {
      const fitting = isLast || view.version !== '3' ? withFittingResult(view, call, found) : found;
      return [fitting, mostSpecific(view, call, withAllNames(fitting))];
    };
    let applicable: readonly Trial[];
    [applicable, trials] = ranked(applicableAmong(view, call, racing, listsOf, step));
    // After a tie, Scala 2 tries again with conversions, and one that needs them may then beat all.
    if (
      view.version !== '3' &&
      trials.length > 1 &&
      areTied(view, call, trials) &&
      !trials.some(({ isConverted }) => isConverted)
    ) {
      const converted = convertedAmong(view, call, racing, applicable, listsOf, step).filter(
        ({ application }) => application.fits === 'yes',
      );
      const all = [...applicable, ...converted].map((trial) => ({ ...trial, isConverted: true }));
      const [, [winner, rival]] = converted.length > 0 ? ranked(all) : [[], []];
      if (winner && !rival) trials = [winner];
    }
    const isTie: boolean = choice.isTie && areTied(view, call, trials);
    choice = { winners: distinct(trials.map(({ candidate }) => candidate)), isTie };
    // Scala 3 goes on to the next list with all that fit this one, not only with those that tie.
    racing = isTie ? distinct(applicable.map(({ candidate }) => candidate)) : choice.winners;
  }
  if (view.version !== '3' || choice.winners.length < 2 || !choice.isTie || depth !== Infinity) return choice;
  // Where the call goes on to apply the result, the compiler looks at that list, and no further.
  if (trials.every(({ candidate }) => pairLists(view, candidate.method, call).taken < call.lists.length)) return choice;
  const preferred = preferredInTie(view, call, candidates, choice.winners);
  const again = preferred && chooseAmong(view, call, preferred, listsOf);
  if (again && again.winners.length > 0) return again;
  const complete = trials.filter(({ application }) => application.defaults.length === 0);
  return complete.length > 0 ? { winners: distinct(complete.map(({ candidate }) => candidate)), isTie: true } : choice;
}

/** After a tie, Scala 3 chooses again among those that need no eta-expansion, or else among those without defaults. */
function preferredInTie(
  view: View,
  call: Call,
  candidates: readonly Candidate[],
  tied: readonly Candidate[],
): Candidate[] | undefined {
  const tests = [
    ({ method }: Candidate): boolean => pairLists(view, method, call).rest.length === 0,
    ({ method }: Candidate): boolean => !method.parameters.some(optionalIn(view, method)),
  ];
  const test = tests.find((each) => tied.some(each) && !candidates.every(each));
  return test && candidates.filter(test);
}

function tried(view: View, call: Call, candidate: Candidate, listsOf: Lists, step: number, leeway: Leeway): Trial[] {
  const isConverted = leeway.views !== undefined;
  const run = (taker: Candidate, typeArguments: readonly Type[]): Trial[] => {
    const lists = listsOf(taker.method);
    const pair = lists[step];
    if (!pair) return [];
    const application = new Application(view, taker, typeArguments);
    for (const earlier of lists.slice(0, step)) application.pass(earlier, { views: positionOf(call) });
    application.pass(pair, { ...leeway, isChoosing: true });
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

/** Tries conversions on those that are not applicable without. */
function convertedAmong(
  view: View,
  call: Call,
  candidates: readonly Candidate[],
  plain: readonly Trial[],
  listsOf: Lists,
  step: number,
): Trial[] {
  const leeway = { views: positionOf(call), tuples: mayTupleAmong(view, candidates) };
  return candidates
    .filter((candidate) => !plain.some((trial) => trial.candidate === candidate))
    .flatMap((candidate) => tried(view, call, candidate, listsOf, step, leeway));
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
  const converted = convertedAmong(view, call, candidates, plain, listsOf, step);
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

/** Scala 2 prefers the alternatives that have the names of the arguments. Where none of them applies, the call fails. */
function withAllNames(trials: readonly Trial[]): readonly Trial[] {
  const naming = trials.filter(({ application }) => !application.assigns);
  return naming.length > 0 ? naming : trials.slice(0, 1);
}

/** An alternative whose result does not fit the expected type loses to one whose result does. */
function withFittingResult(view: View, call: Call, trials: readonly Trial[]): readonly Trial[] {
  const candidates = trials.map(({ candidate }) => candidate);
  const expected =
    candidates.every((each) => takesWholeCall(view, call, each)) && tellingExpectation(view, call, candidates);
  if (!expected) return trials;
  const answers = trials.map(({ application }) => resultFits(view, call, application, expected, view.version === '3'));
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
  // Conversions count in the ranking if the arguments needed them, and on Scala 2 if there is no winner without.
  if (view.version === '3' || trials.length < 2) return unbeaten(viewsFor(call, trials));
  const plain = trials.some(({ isConverted }) => isConverted) ? trials : unbeaten();
  const isSure = plain.every(({ application }) => application.fits === 'yes');
  return plain.length > 1 && isSure ? unbeaten(positionOf(call)) : plain === trials ? unbeaten() : plain;
}

const viewsFor = (call: Call, trials: readonly Trial[]): Position | undefined =>
  trials.every(({ isConverted, application }) => isConverted && application.fits === 'yes')
    ? positionOf(call)
    : undefined;

function areTied(view: View, call: Call, trials: readonly Trial[]): boolean {
  const views = viewsFor(call, trials);
  return trials.every((one) =>
    trials.every(
      (other) => one === other || (isAsApplicable(view, one, other) && beats(view, one, other, views) === 'no'),
    ),
  );
}

/** Scala 3 makes a tuple of the arguments only if every alternative takes one parameter. */
export function mayTupleAmong(view: View, candidates: readonly Candidate[]): boolean {
  return view.version !== '3' || candidates.every(({ method }) => firstCalledList(method)?.parameters.length === 1);
}
