// Scala 2 compares signatures without the bounds of their type parameters, so it rejects some that erase differently.
import { groupBy } from '../../model/collections';
import { type Method, isMacro } from '../../model/method';
import type { SourceFile } from '../../model/outline';
import {
  type Group,
  type View,
  boundsSuspects,
  erasedParameters,
  erasedResult,
  erasureKey,
  keyOfTypes,
  shapeOf,
} from '../../semantics';
import type { Collision } from './collisions';

function genericLookalikes(view: View, { owner, methods }: Group): Method[][] {
  const generic = methods.filter(
    (method) => method.owner === owner && method.typeParameters.length > 0 && !isMacro(method),
  );
  const keyOf = (method: Method): string =>
    `${method.typeParameters.length} ${shapeOf(view, owner, method).lists.map(keyOfTypes).join()}`;
  return [...groupBy(generic, keyOf).values()].filter(({ length }) => length > 1);
}

/** Generic methods of one template whose explicit parameters look alike, and that erase differently. */
export function alikeButForBounds(view: View, file: SourceFile): Collision[] {
  // Where the version is open, such overloads are a sign of Scala 3.
  if (view.version === '3' || (!file.scala.known && file.scala.versions.includes('3'))) return [];
  return boundsSuspects(view.project, file).flatMap((group) =>
    genericLookalikes(view, group).flatMap((alike) => {
      const apart = [...groupBy(alike, (method) => erasureKey(erasedParameters(view, method))).values()];
      const occupants = apart
        .flatMap((same) => same.slice(0, 1))
        .map((method) => ({
          alternative: { method, overridden: [] },
          signature: method,
          result: erasedResult(view, method),
        }));
      return occupants.length > 1 ? { owner: group.owner, name: group.name, occupants } : [];
    }),
  );
}
