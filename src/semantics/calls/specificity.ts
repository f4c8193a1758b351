// Which of two methods is the more specific (Scala specification 6.26.3; Scala 3 reference, "Changes in Overload Resolution").
import { explicitLists } from '../../model/method';
import { type Definition, isTemplate } from '../../model/outline';
import type { Answer } from '../../model/types';
import { parameterType } from '../methods/signatures';
import type { Position } from '../names/binding';
import { companionClassOf } from '../names/declarations';
import type { View } from '../project';
import { standardType } from '../standard/types';
import type { Candidate } from '../typer/references';
import { derivesFrom } from '../types/hierarchy';
import { Application, type Leeway } from './application';
import type { Operand } from './arguments';

/** Whether arguments of these types fit one of a method's explicit lists, by number, name and type. */
export function accepts(
  view: View,
  candidate: Candidate,
  list: number,
  operands: readonly Operand[],
  leeway: Leeway = {},
): Answer {
  const declared = explicitLists(candidate.method)[list];
  if (!declared) return 'no';
  const application = new Application(view, candidate);
  application.pass({ declared, operands }, leeway);
  return application.fits;
}

/** Whether `other` accepts all that `one` does, by one of their explicit lists. */
export function isAsSpecific(view: View, one: Candidate, other: Candidate, list: number = 0, views?: Position): Answer {
  const [mine, theirs] = [one, other].map(({ method }) => explicitLists(method)[list]?.parameters);
  if (!mine || !theirs) return mine ? 'no' : 'yes';
  if (mine.length === 0) return 'yes';
  const types = mine.map((parameter) => parameterType(view, one.method, parameter, one.site));
  const spreads = mine.at(-1)?.repeated && !theirs.at(-1)?.repeated;
  if (spreads && view.version !== '2.12') return 'no';
  const operands = types.map((type) => ({
    value: type.kind !== 'repeated' ? type : spreads ? standardType(view, 'scala.<repeated>', [type.type]) : type.type,
  }));
  return accepts(view, other, list, operands, { views, tuples: view.version !== '3', isInSightOnly: true });
}

/** Whether `one` is declared in a class below that of `other`. A companion counts as its class. */
function isDeclaredBelow(view: View, one: Definition, other: Definition): boolean {
  if (one === other || !isTemplate(one) || !isTemplate(other)) return false;
  const [mine, theirs] = [companionClassOf(one), companionClassOf(other)];
  return derivesFrom(view, one, other) || (!!mine && !!theirs && derivesFrom(view, mine, theirs));
}

/** Each has a point for being as specific as the other, and one for being declared below it. */
export function outweighs(mine: Answer, theirs: Answer, lead: number): Answer {
  const least = (answer: Answer): number => Number(answer === 'yes');
  const most = (answer: Answer): number => Number(answer !== 'no');
  if (least(mine) + lead > most(theirs)) return 'yes';
  return most(mine) + lead > least(theirs) ? 'maybe' : 'no';
}

export function leadOf(view: View, one: Definition, other: Definition): number {
  return Number(isDeclaredBelow(view, one, other)) - Number(isDeclaredBelow(view, other, one));
}

export function isMoreSpecific(
  view: View,
  one: Candidate,
  other: Candidate,
  list: number = 0,
  views?: Position,
): Answer {
  const lead = leadOf(view, one.method.owner, other.method.owner);
  return outweighs(isAsSpecific(view, one, other, list, views), isAsSpecific(view, other, one, list, views), lead);
}
