// The receivers through which a call could not reach the merged method.
import { Decline } from '../../src/model/fix';
import { type Definition, Modifier, has, isObject, isTemplate, outwardsFrom } from '../../src/model/outline';
import { type Type } from '../../src/model/types';
import { showPlace } from '../../src/model/wording';
import { ancestorsOf, baseTypeOf, calleeOf, classesOf, derivesFrom, selfTypeOf } from '../../src/semantics';
import type { Plan } from './plan';
import { type Use, hasStableReceiver } from './uses';

const sitesOf = ({ view, call }: Use): Type[] => calleeOf(view, call).candidates.flatMap(({ site }) => site ?? []);

/** An overload in a parent that a subclass mixes in would take the call from the merged method, which needs a conversion. */
export function checkUnseenParents({ host }: Plan, use: Use): void {
  const { view, call } = use;
  const { unknown } = ancestorsOf(view, host);
  const unseen = sitesOf(use)
    .flatMap((site) => classesOf(view, site))
    .flatMap((each) => ancestorsOf(view, each).unknown)
    .find((name) => !unknown.includes(name));
  if (unseen)
    throw new Decline(
      `the call at ${showPlace(call)} could reach an overload in \`${unseen}\`, which is out of sight`,
      true,
    );
}

/** Each instance of an outer class has a magnet or typeclass of its own, which code outside it must name by a stable path. */
function isOutsideOuterClass({ host }: Plan, { view, call }: Use): boolean {
  const outer = [...outwardsFrom(host.parent)].find((scope) => !isObject(scope));
  if (!outer || !isTemplate(outer) || has(host, Modifier.Implicit)) return false;
  const isInside = (scope: Definition): boolean =>
    isTemplate(scope) && classesOf(view, selfTypeOf(view, scope)).some((each) => derivesFrom(view, each, outer));
  return ![...outwardsFrom(call.head.owner)].some(isInside);
}

/** Whether the new code belongs to an instance that the call cannot name, as with `make().inner` or an `Outer#Inner`. */
export function lacksPath(plan: Plan, use: Use): boolean {
  const isStable = hasStableReceiver(use) || use.call.receiver?.kind === 'placeholder';
  if (!isOutsideOuterClass(plan, use)) return plan.home.needsStableReceiver && !isStable;
  const isProjection = (site: Type): boolean => {
    const prefix = baseTypeOf(use.view, site, plan.host)?.prefix;
    return prefix?.kind === 'class' && !isObject(prefix.definition);
  };
  return !hasStableReceiver(use) || use.call.appliesResultOf !== undefined || sitesOf(use).some(isProjection);
}
