// A call reaches the override of the method that it names, so who overrides whom is part of what it means.
import type { Method } from '../../model/method';
import { isTemplate } from '../../model/outline';
import { placeOfMethod } from '../../model/wording';
import { type View, alternativeFor, overrides } from '../../semantics';
import type { Rewrite } from './rewrite';

function surelyOverriddenBy(view: View, method: Method): Method[] {
  const alternative = alternativeFor(view, method.owner, method);
  return alternative?.method === method
    ? alternative.overridden.flatMap((each) => (each.certain ? each.method : []))
    : [];
}

/** Why one of the methods would override less or more than it does, if one would. */
export function firstChangedOverride(view: View, rewrite: Rewrite, group: readonly Method[]): string | undefined {
  const members = group.filter(({ origin, owner }) => origin === 'def' && isTemplate(owner));
  if (members.every(({ owner }) => owner === members[0]?.owner)) return undefined;
  const viewAfter = rewrite.after.view(view.version);
  for (const method of members) {
    const after = rewrite.methodAfter(method);
    if (!after) continue;
    const lost = surelyOverriddenBy(view, method).find((parent) => {
      const parentAfter = rewrite.methodAfter(parent);
      return parentAfter && !overrides(viewAfter, after, parentAfter);
    });
    if (lost) return `${placeOfMethod(method)} would no longer override ${placeOfMethod(lost)}`;
    const gained = surelyOverriddenBy(viewAfter, after)
      .flatMap((parent) => rewrite.methodBefore(parent) ?? [])
      .find((parent) => !overrides(view, method, parent));
    if (gained) return `${placeOfMethod(method)} would override ${placeOfMethod(gained)}`;
  }
  return undefined;
}
