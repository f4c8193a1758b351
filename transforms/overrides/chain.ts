// The overrides that change together when one of them takes its parent's names or order.
import type { Finding } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { counted, placeOfMethod } from '../../src/model/wording';
import {
  type ParameterNames,
  type Project,
  type View,
  conflict,
  familyAcross,
  haveSameNames,
  namesOf,
  parentsOf,
  soundParentsOf,
} from '../../src/semantics';

export interface Chain {
  readonly views: readonly View[];
  readonly parent: Method;
  readonly method: Method;
  /** All that override the method, or that it overrides, and their kin. */
  readonly family: readonly Method[];
}

export function chainOf({ methods: [method, parent], at }: Finding, project: Project): Chain {
  if (!method || !parent) throw new Decline('it is about no override');
  const views = project.viewsOf(at.file);
  return { views, parent, method, family: familyAcross(views, method).members };
}

/** The method, then all that override it. */
export function methodsBelow({ views, method, family }: Chain): Method[] {
  const isBelow = (other: Method): boolean =>
    views.some((view) => parentsOf(view, other).some((above) => above.method === method));
  return [method, ...family.filter((other) => other !== method && isBelow(other))];
}

/**
 * The method, and the overrides below it that its new names would leave at odds with it. One that departs from the
 * parent in a way of its own has a finding of its own.
 */
export function carriedAlong(chain: Chain, finding: Finding, names: ParameterNames): Method[] {
  const { views, parent, method } = chain;
  const follows = (other: Method): boolean =>
    haveSameNames(other, method) || (conflict(namesOf(other), names) && !conflict(namesOf(other), namesOf(parent)));
  const changed = methodsBelow(chain).filter(follows);
  for (const each of changed.filter((other) => haveSameNames(other, method))) {
    const owner = each === method ? finding.owner : each.owner;
    const rival = views
      .flatMap((view) => soundParentsOf(view, each, owner))
      .find((above) => !changed.includes(above.method) && conflict(names, namesOf(above.method)));
    if (rival)
      throw new Decline(
        `${placeOfMethod(each)} also overrides ${placeOfMethod(rival.method)}, which has another order; make the parents agree first`,
      );
  }
  return changed;
}

/** ", and in 2 overrides of it", for a summary. */
export function describeFollowers({ length }: readonly Method[]): string {
  return length > 1 ? `, here and in ${counted(length - 1, 'override')} below it` : '';
}
