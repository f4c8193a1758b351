// Whether a method's own implicit parameters are the ones that a search inside it is sure to find.
import { CONSTRUCTOR, type Method } from '../../model/method';
import { isStandard } from '../../model/outline';
import { resultType, typedLists } from '../methods/signatures';
import type { View } from '../project';
import { isSubtype } from '../types/subtyping';
import { lexicalScopeAt } from './scope';

/** Scala 3 prefers the nearest implicit; on Scala 2, those of the scopes around compete with it. */
export function hasContestedImplicits(view: View, method: Method): boolean {
  const own = typedLists(view, method).flatMap(({ kind, types }) => (kind === 'explicit' ? [] : types));
  if (own.length === 0) return false;
  const outside = { scope: method.owner, offset: method.definition.start };
  const around = view.version === '3' || method.name === CONSTRUCTOR ? [] : lexicalScopeAt(view, outside).levels.flat();
  const outer = around.flatMap(({ owner, candidate, type }) =>
    isStandard(owner.file) ? [] : ((candidate ? resultType(view, candidate.method, candidate.site) : type?.()) ?? []),
  );
  return own.some((type, index) =>
    [...own.toSpliced(index, 1), ...outer].some((other) => isSubtype(view, other, type) === 'yes'),
  );
}
