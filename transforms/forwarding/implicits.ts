// Whether a forwarder's own implicit parameters are the ones that a search inside it finds.
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { type Definition, Modifier, has, isLibrary, isTemplate, outwardsFrom } from '../../src/model/outline';
import type { Type } from '../../src/model/types';
import {
  type View,
  ancestorsOf,
  headerOf,
  inHeaderOf,
  inferredResultOf,
  isSubtype,
  resolveType,
  typedLists,
} from '../../src/semantics';

/** The types of the implicit members and parameters that a scope declares. */
function implicitTypesIn(view: View, scope: Definition): Type[] {
  const members = scope.children
    .filter((child) => has(child, Modifier.Implicit) && ['val', 'var', 'def'].includes(child.kind))
    .flatMap((member) => {
      const { result } = headerOf(member);
      return (result ? resolveType(view, result.text, inHeaderOf(member)) : inferredResultOf(view, member)) ?? [];
    });
  const parameters = headerOf(scope).lists.flatMap((list) => (list.kind === 'explicit' ? [] : list.parameters));
  return [...members, ...parameters.map(({ type }) => resolveType(view, type.text, inHeaderOf(scope)))];
}

export function implicitTypesOf(view: View, method: Method): Type[] {
  return typedLists(view, method).flatMap(({ kind, types }) => (kind === 'explicit' ? [] : types));
}

/** Scala 3 prefers the nearest implicit; on Scala 2, those of the scopes around compete with it. */
export function hasContestedImplicits(view: View, method: Method): boolean {
  const own = implicitTypesOf(view, method);
  if (own.length === 0) return false;
  const around = view.version === '3' || method.name === CONSTRUCTOR ? [] : [...outwardsFrom(method.owner)];
  const outer = around
    .flatMap((scope) => (isTemplate(scope) ? ancestorsOf(view, scope).classes : scope))
    .filter(({ file }) => file.language === 'scala' || isLibrary(file))
    .flatMap((scope) => implicitTypesIn(view, scope));
  return own.some((type, index) =>
    [...own.toSpliced(index, 1), ...outer].some((other) => isSubtype(view, other, type) === 'yes'),
  );
}
