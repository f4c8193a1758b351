// Where the renamed overload can be seen, a call can simply name it.
import { isInfix, isOnSuper, isOnThis, nameCalled } from '../../src/model/call';
import { type Edit, insert, replace } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { isTemplate, outwardsFrom } from '../../src/model/outline';
import { calleeOf, classesOf, derivesFrom } from '../../src/semantics';
import type { Rival } from '../support/separation';
import type { Plan } from './plan';
import { isOverridable } from './renaming';
import type { Use } from './uses';

export const rivalOf = ({ rivals }: Plan, method: Method | undefined): Rival | undefined =>
  rivals.find(({ family }) => method && family.members.includes(method));

export const isOnItself = ({ call }: Use): boolean => isOnSuper(call) || isOnThis(call);

/** A subclass does not inherit a private method, so the receiver has to be of the very class. */
function isOnAnother({ host }: Plan, { view, call }: Use, target: Method): boolean {
  const site = calleeOf(view, call).candidates.find(({ method }) => method === target)?.site;
  const [only, second] = site ? classesOf(view, site) : [];
  return only === host && !second && [...outwardsFrom(call.head.owner)].includes(host);
}

export function callDirectly(plan: Plan, use: Use): Edit[] | undefined {
  const { view, call, targets } = use;
  const { host } = plan;
  const [target, other] = targets;
  const rival = rivalOf(plan, target);
  const name = rival && plan.renamed.get(rival.method)?.name;
  // A name of letters binds otherwise than an operator.
  if (!target || other || !name || (isInfix(call) && !/^[\p{L}\p{N}]+$/u.test(target.name))) return undefined;
  if (isInfix(call) && call.file.scala.versions.includes('3')) return undefined;
  const isNamed = nameCalled(call) === target.name;
  const nearest = [...outwardsFrom(call.head.owner)].find(
    (scope) => scope === host || (isTemplate(scope) && derivesFrom(view, scope, host)),
  );
  const isVisible =
    isNamed && isOnItself(use)
      ? isOverridable(rival)
        ? nearest
        : nearest === host && target.owner === host
      : isOnAnother(plan, use, target);
  if (!isVisible) return undefined;
  if (isNamed) return [replace(call.file, call.name, name)];
  const isApplied = target.name === 'apply' && !call.appliesResultOf && call.head.kind === 'name';
  return isApplied ? [insert(call.file, call.head.end, `.${name}`)] : undefined;
}
