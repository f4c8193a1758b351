// The classes to try as the receiver of a call whose receiver is unknown.
import type { Call } from '../../model/call';
import { distinct, groupBy } from '../../model/collections';
import { type Method, showMethod } from '../../model/method';
import type { Definition } from '../../model/outline';
import { placeOfMethod } from '../../model/wording';
import { type View, alternativesOf, isInRefinement, methodsOf } from '../../semantics';

/** Equal for two classes whose overloads override the same methods, and are written and changed alike. */
function likenessOf(view: View, owner: Definition, name: string, changed: ReadonlySet<Method>): string {
  const overloads = alternativesOf(view, owner, name).map((alternative) => {
    const { method } = alternative;
    const root = methodsOf(alternative).at(-1) ?? method;
    const defaults = methodsOf(alternative).map(({ parameters }) => parameters.findIndex((each) => each.default));
    return [placeOfMethod(root), showMethod(method), method.modifiers, distinct(defaults), changed.has(method)];
  });
  return JSON.stringify(overloads);
}

/** For each call, one of every kind of class that has a changed method. A family may have hundreds that are alike. */
export function possibleOwners(view: View, changed: readonly Method[], name: string): (call: Call) => Definition[] {
  const isChanged = new Set(changed);
  const owners = distinct(changed.map(({ owner }) => owner));
  let kinds: Definition[][] | undefined;
  let typed: ReadonlySet<Definition> | undefined;
  // Outside an anonymous class, only a refinement shows its methods.
  const hasType = (method: Method): boolean =>
    method.owner.kind !== 'anonymous' || isInRefinement(view, method) !== 'no';
  return (call) => {
    kinds ??= [...groupBy(owners, (owner) => likenessOf(view, owner, name, isChanged)).values()];
    typed ??= new Set(changed.filter(hasType).map(({ owner }) => owner));
    const isSeen = (owner: Definition): boolean =>
      typed?.has(owner) || (owner.file === call.file && call.start < owner.end && owner.start < call.end);
    return kinds.flatMap((alike) => alike.find(isSeen) ?? []);
  };
}
