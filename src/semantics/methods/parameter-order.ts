// How the parameter names of an override line up with those of the methods that it overrides.
import type { Parameter } from '../../model/header';
import { type Method, evidenceCount, writtenType } from '../../model/method';
import { type Definition, isCompiled, isStandard, isTemplate } from '../../model/outline';
import type { View } from '../project';
import { sameType } from '../types/same-type';
import { type Overridden, alternativeFor } from './alternatives';
import { parameterType } from './signatures';

/** The name at each position. It is empty where a call cannot name the parameter. */
export type ParameterNames = readonly string[];

/** The parameters of all lists by position, with a gap for the evidence of each context bound. */
export function slotsOf(method: Method): readonly (Parameter | undefined)[] {
  const gaps = evidenceCount(method);
  if (gaps === 0) return method.parameters;
  const last = method.lists.at(-1);
  const before = method.parameters.length - (last && last.kind !== 'explicit' ? last.parameters.length : 0);
  return [...method.parameters.slice(0, before), ...Array<undefined>(gaps), ...method.parameters.slice(before)];
}

export function namesOf(method: Method): ParameterNames {
  // `x$1` stands for a name that the class file lacks.
  const isMadeUp = (name: string): boolean => isCompiled(method.definition.file) && /^x\$\d+$/.test(name);
  return slotsOf(method).map((slot) => (slot && slot.name !== '_' && !isMadeUp(slot.name) ? slot.name : ''));
}

/** The names that both have, at different positions. */
export function misplacedNames(these: ParameterNames, those: ParameterNames): string[] {
  return these.filter((name, index) => name !== '' && those[index] !== name && those.includes(name));
}

export function conflict(these: ParameterNames, those: ParameterNames): boolean {
  return misplacedNames(these, those).length > 0;
}

export function haveSameNames(one: Method, other: Method): boolean {
  return namesOf(one).join() === namesOf(other).join();
}

/** Where types out of sight leave the override open, a name that took its type along is the mark of an overload. */
function looksOverloaded(method: Method, parent: Method): boolean {
  const typesOf = (each: Method): (string | undefined)[] => slotsOf(each).map((slot) => slot && writtenType(slot));
  const [names, parentNames, types, parentTypes] = [namesOf(method), namesOf(parent), typesOf(method), typesOf(parent)];
  return misplacedNames(names, parentNames).some((name) => {
    const at = names.indexOf(name);
    return types[at] === parentTypes[parentNames.indexOf(name)] && types[at] !== parentTypes[at];
  });
}

/** What a method overrides as a member of `owner`, nearest first. The standard library is left out: its names bind nobody. */
export function parentsOf(view: View, method: Method, owner: Definition = method.owner): Overridden[] {
  const alternative = isTemplate(owner) ? alternativeFor(view, owner, method) : undefined;
  if (!alternative) return [];
  const others = [{ method: alternative.method, certain: true }, ...alternative.overridden].filter(
    (other) => other.method !== method && !isStandard(other.method.definition.file),
  );
  const hasLikelierTwin = (parent: Method): boolean =>
    others.some(
      ({ method: twin }) => twin !== parent && twin.owner === parent.owner && !conflict(namesOf(method), namesOf(twin)),
    );
  return others.filter(
    (other) => other.certain || !(looksOverloaded(method, other.method) || hasLikelierTwin(other.method)),
  );
}

/** Those of a method's parents that have not themselves moved a name, and so set the order. */
export function soundParentsOf(view: View, method: Method, owner: Definition = method.owner): Overridden[] {
  return parentsOf(view, method, owner).filter(
    ({ method: parent }) => !parentsOf(view, parent).some((above) => conflict(namesOf(parent), namesOf(above.method))),
  );
}

/** For each position, the one whose parameter goes there so that every shared name stands where `wanted` has it. */
export function orderLike(names: ParameterNames, wanted: ParameterNames): number[] {
  const placeOf = (index: number): number => (names[index] ? wanted.indexOf(names[index]) : -1);
  return names.map((_, position) => {
    if (wanted[position] && names.includes(wanted[position])) return names.indexOf(wanted[position]);
    // A position that is vacated goes to the parameter that the chain of moves from it pushes out.
    let pushedOut = position;
    for (let step = 0; step < names.length && placeOf(pushedOut) >= 0; step++) pushedOut = placeOf(pushedOut);
    return pushedOut;
  });
}

/** Whether a method keeps its signature when its parameters take this order. */
export function typesAllow(view: View, method: Method, order: readonly number[]): boolean {
  const slots = slotsOf(method);
  return order.every((from, to) => {
    const [moved, replaced] = [slots[from], slots[to]];
    if (from === to) return true;
    if (!moved || !replaced) return false;
    return (
      writtenType(moved) === writtenType(replaced) ||
      sameType(view, parameterType(view, method, moved), parameterType(view, method, replaced)) === 'yes'
    );
  });
}
