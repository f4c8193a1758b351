// What is unknown because a library is out of sight, and what a classpath could therefore settle.
import type { Expression } from '../../model/expression';
import type { Method } from '../../model/method';
import { type Definition, isTemplate, outwardsFrom } from '../../model/outline';
import { type Type, containsType, isVague } from '../../model/types';
import { resultType, typedLists } from '../methods/signatures';
import { declarationsOf } from '../names/declarations';
import { clausesOf, qualifierOf } from '../names/imports';
import { widened } from '../names/terms';
import { mayBeOwnClass } from '../prefilter/type-names';
import type { View } from '../project';
import { positionOf, typeOf } from '../typer/type-of';
import { ancestorsOf } from '../types/hierarchy';

const hasUnseenParent = (view: View, scope: Definition): boolean =>
  isTemplate(scope) && ancestorsOf(view, scope).unknown.some((name) => !mayBeOwnClass(view.project, name));

/** Whether the code in a scope imports or inherits from something that nothing known declares. */
export function usesUnseenLibrary(view: View, scope: Definition): boolean {
  const isUnseen = (definition: Definition): boolean =>
    clausesOf(definition).some((clause) => qualifierOf(view, definition, clause)?.kind === 'library');
  return [...outwardsFrom(scope)].some(
    (outer) => hasUnseenParent(view, outer) || declarationsOf(outer).imports.some(isUnseen),
  );
}

/** Whether a type, as it is written or inferred in a scope, is not fully known for want of a library. */
function isUnseenType(view: View, type: Type | undefined, scope: Definition): boolean {
  const isUnseen = (part: Type): boolean =>
    part.kind === 'library'
      ? !mayBeOwnClass(view.project, part.name)
      : part.kind === 'singleton'
        ? containsType(part.underlying, isUnseen)
        : part.kind === 'class' && hasUnseenParent(view, part.definition);
  if (type && containsType(type, isUnseen)) return true;
  return (!type || isVague(widened(type))) && usesUnseenLibrary(view, scope);
}

export function hasUnseenType(view: View, expression: Expression): boolean {
  return isUnseenType(view, typeOf(view, expression), positionOf(expression).scope);
}

export function hasUnseenResult(view: View, method: Method): boolean {
  return isUnseenType(view, resultType(view, method), method.definition);
}

export function hasUnseenSignature(view: View, method: Method): boolean {
  return (
    typedLists(view, method).some(({ types }) => types.some((type) => isUnseenType(view, type, method.definition))) ||
    hasUnseenResult(view, method)
  );
}
