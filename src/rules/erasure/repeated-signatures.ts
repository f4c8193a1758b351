// Scala 2 compares signatures without the bounds of their type parameters, so it rejects some that erase differently.
import { groupBy } from '../../model/collections';
import { type Method, isMacro, writtenType } from '../../model/method';
import type { Definition, SourceFile } from '../../model/outline';
import { type View, erasedParameters, erasedResult, erasureKey, groupsIn, hasSignature } from '../../semantics';
import { withNumberedTypeParameters } from '../support/pairs';
import type { Collision } from './collisions';

function spellingOf(method: Method): string {
  const types = method.parameters.map(writtenType).join();
  return `${method.typeParameters.length} ${withNumberedTypeParameters(method, types)}`;
}

function spelledAlike(methods: readonly Method[], owner: Definition): Method[][] {
  if (methods[1]?.owner !== owner) return [];
  const generic = methods.filter((method) => method.owner === owner && method.typeParameters.length > 0);
  if (!generic.some(({ typeParameters }) => typeParameters.some(({ upper }) => upper))) return [];
  const comparable = generic.filter((method) => hasSignature(method) && !isMacro(method));
  return [...groupBy(comparable, spellingOf).values()].filter(({ length }) => length > 1);
}

/** Methods of one template that are spelt alike and erase differently. Their types have not been compared. */
export function alikeButForBounds(view: View, file: SourceFile): Collision[] {
  // Where the version is open, such overloads are a sign of Scala 3.
  if (view.version === '3' || (!file.scala.known && file.scala.versions.includes('3'))) return [];
  return groupsIn(view.project, file, (methods, owner) => spelledAlike(methods, owner).length > 0).flatMap(
    ({ owner, name, methods }) =>
      spelledAlike(methods, owner).flatMap((alike) => {
        const apart = [...groupBy(alike, (method) => erasureKey(erasedParameters(view, method))).values()];
        const occupants = apart
          .flatMap((same) => same.slice(0, 1))
          .map((method) => ({
            alternative: { method, overridden: [] },
            signature: method,
            result: erasedResult(view, method),
          }));
        return occupants.length > 1 ? { owner, name, occupants } : [];
      }),
  );
}
