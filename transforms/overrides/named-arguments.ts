// Keeps each named argument on its position while parameters are renamed.
import { hasNamedArgument } from '../../src/model/call';
import { type Edit, replace } from '../../src/model/fix';
import type { Snippet } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { callsOf, mayNameArgument, pairLists, targetsOf } from '../../src/semantics';
import type { Chain } from './chain';
import { type Renaming, spell } from './spelling';

/** The methods all have the same names. A call that may mean another method as well is left for the engine to judge. */
export function renameArguments({ views, family }: Chain, changed: readonly Method[], renaming: Renaming): Edit[] {
  const edits = new Map<Snippet, Edit>();
  const oldNames = [...renaming.keys()];
  for (const view of views) {
    for (const call of callsOf(view, family, hasNamedArgument, (file) => mayNameArgument(file, oldNames)).certain) {
      const targets = targetsOf(view, call);
      if (!targets[0] || !targets.every((target) => changed.includes(target))) continue;
      for (const { name } of pairLists(view, targets[0], call).pairs.flatMap(({ written }) => written?.args ?? [])) {
        const renamed = name && renaming.get(name.text);
        if (name && renamed) edits.set(name, replace(call.file, name, spell(renamed)));
      }
    }
  }
  return [...edits.values()];
}
