// Whether two signatures accept some of the same calls.
import { type Method, explicitLists, receiverListCount } from '../../model/method';
import { type Definition, isTemplate } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, containsType, every, partsOf } from '../../model/types';
import { accepts, isMoreSpecific } from '../calls/specificity';
import type { Position } from '../names/binding';
import { classTypeOf, thisTypeOf } from '../names/terms';
import type { View } from '../project';
import { sameType } from '../types/same-type';
import { acceptedType } from './signatures';

/** Each is `maybe` where it holds for some type arguments only. */
interface Overlap {
  /** Whether the other accepts all that the first does. */
  readonly within: Answer;
  /** Whether the first accepts all that the other does. */
  readonly around: Answer;
}

export const siteWithin = (template: Definition): Type | undefined =>
  isTemplate(template) ? thisTypeOf(template) : undefined;

export const isVariadicAt = (method: Method, listIndex: number): boolean =>
  explicitLists(method)[listIndex]?.parameters.at(-1)?.repeated ?? false;

function typesOf(view: View, method: Method, listIndex: number, site: Type | undefined): Type[] {
  const parameters = explicitLists(method)[listIndex]?.parameters ?? [];
  return parameters.map((parameter) => acceptedType(view, method, parameter, site));
}

/** Whether a list of one method accepts the parameters of that list of another. */
export function takesAll(
  view: View,
  taker: Method,
  giver: Method,
  listIndex: number,
  site: Type | undefined,
  views?: Position,
): Answer {
  const list = explicitLists(taker)[listIndex];
  const declared = typesOf(view, giver, listIndex, site);
  const spreads = list && isVariadicAt(giver, listIndex) && declared.length <= list.parameters.length + 1;
  const types = spreads ? list.parameters.map((_, index) => declared[index] ?? declared.at(-1) ?? UNKNOWN) : declared;
  const answer = accepts(
    view,
    { method: taker, site },
    listIndex,
    types.map((value) => ({ value })),
    { views, isInSightOnly: true },
  );
  // Overloads for two library types are taken to be for unrelated ones. The calls in sight are checked all the same.
  const isOpaque = (type: Type): boolean => containsType(type, ({ kind }) => kind === 'library');
  return answer === 'maybe' && [...declared, ...typesOf(view, taker, listIndex, site)].some(isOpaque) ? 'no' : answer;
}

/** Whether `one` is chosen over `other` where both need defaults. */
export function outranks(view: View, one: Method, other: Method, site?: Type): boolean {
  return isMoreSpecific(view, { method: one, site }, { method: other, site }, receiverListCount(one)) === 'yes';
}

function areAlike(view: View, one: Method, other: Method, listIndex: number, site: Type | undefined): boolean {
  if (one.typeParameters.length > 0 && other.typeParameters.length > 0)
    return takesAll(view, one, other, listIndex, site) !== 'no' && takesAll(view, other, one, listIndex, site) !== 'no';
  const [these, those] = [typesOf(view, one, listIndex, site), typesOf(view, other, listIndex, site)];
  const same = every(these, (type, index) => sameType(view, type, those[index] ?? UNKNOWN));
  return these.length === those.length && same === 'yes';
}

/**
 * Where two overloads tie on a list, Scala 3 goes on to the next with all that fit it. So a more general `other`, which
 * would have lost to `method` by one of the lists before `tiesUntil`, is back in the race.
 */
export function reopensChoice(
  view: View,
  method: Method,
  tiesUntil: number,
  other: Method,
  template: Definition,
): boolean {
  const site = siteWithin(template);
  for (let index = 0; index < tiesUntil; index++) {
    if (!areAlike(view, method, other, index, site)) return takesAll(view, other, method, index, site) !== 'no';
  }
  return false;
}

/** No `A` is a `List[A]`. */
function wrapsParameter(view: View, taker: Method, giver: Method, listIndex: number, site: Type | undefined): boolean {
  const expected = typesOf(view, taker, listIndex, site);
  return typesOf(view, giver, listIndex, site).some((given, index) => {
    const isGiven = (part: Type): boolean => part.kind === 'parameter' && sameType(view, part, given) === 'yes';
    return partsOf(expected[index] ?? UNKNOWN).some((part) => containsType(part, isGiven));
  });
}

/** By one list of two members of `template` that have no defaults. Nothing if they are apart. */
export function overlapOf(
  view: View,
  one: Method,
  other: Method,
  listIndex: number,
  template: Definition,
): Overlap | undefined {
  const site = siteWithin(template);
  // An earlier list that differs has decided already.
  for (let earlier = 0; earlier < listIndex; earlier++)
    if (!areAlike(view, one, other, earlier, site)) return undefined;
  // Overloads are ranked anew for each instance of a generic class.
  const generic = site && classTypeOf(template);
  const instance = generic?.args.length ? { ...generic, args: generic.args.map(() => UNKNOWN) } : undefined;
  const forAnyInstance = (taker: Method, giver: Method): Answer => {
    const answer = takesAll(view, taker, giver, listIndex, site);
    if (answer !== 'no' || !instance || wrapsParameter(view, taker, giver, listIndex, site)) return answer;
    return takesAll(view, taker, giver, listIndex, instance) === 'no' ? 'no' : 'maybe';
  };
  const overlap = { within: forAnyInstance(other, one), around: forAnyInstance(one, other) };
  return overlap.within === 'no' && overlap.around === 'no' ? undefined : overlap;
}
