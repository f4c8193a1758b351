// Decides how many dummies each family gets, and of which types.
import { memoized } from '../../src/model/collections';
import { Decline } from '../../src/model/fix';
import type { Method } from '../../src/model/method';
import { outwardsFrom } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import type { View } from '../../src/semantics';
import type { Rival } from '../support/separation';
import { needsDummyInside } from './ambiguity';
import { type Dummies, MAX_DUMMIES, dummyCount, erasuresWith } from './dummies';

export type Plan = ReadonlyMap<Rival, Dummies>;

/** The fewest dummies with which each family gets erasures that no namesake has. */
export function planDummies(views: readonly View[], changed: readonly Rival[], namesakes: readonly Method[]): Plan {
  const needsDummy = memoized(({ family }: Rival): boolean =>
    family.members.some((method) => views.some((view) => needsDummyInside(view, method, changed))),
  );
  const dummiesFor = (rival: Rival, count: number): Dummies => {
    // A body sees the dummies of the methods and classes around it too.
    const scopes = rival.family.members.map(({ definition }) => [...outwardsFrom(definition)]);
    const present = Math.max(...views.flatMap((view) => scopes.map((around) => dummyCount(view, around))));
    const plain = present + count > 1 && needsDummy(rival) ? Math.max(1 - present, 0) : count;
    return { plain, witnesses: count - plain };
  };

  const taken = new Set(namesakes.flatMap((method) => erasuresWith(views, method, { plain: 0, witnesses: 0 })));
  const plan = new Map<Rival, Dummies>();
  // A method whose body needs a dummy is served first, while one is still enough.
  for (const rival of changed.toSorted((one, other) => Number(needsDummy(other)) - Number(needsDummy(one)))) {
    for (let count = 1; !plan.has(rival); count++) {
      if (count > MAX_DUMMIES) throw new Decline(`${quoteMethod(rival.method)} would need too many dummy parameters`);
      const dummies = dummiesFor(rival, count);
      const slots = rival.family.members.flatMap((method) => erasuresWith(views, method, dummies));
      if (slots.some((slot) => taken.has(slot))) continue;
      for (const slot of slots) taken.add(slot);
      plan.set(rival, dummies);
    }
  }
  return plan;
}
