// The type of `new T { ... }`: its parents, refined by what its members show beyond theirs (Scala specification 6.10).
import type { ExpressionOf } from '../../model/expression';
import type { Method } from '../../model/method';
import { type Definition, Modifier, has, lacksParents } from '../../model/outline';
import { type Answer, type Type, UNKNOWN, isVague } from '../../model/types';
import { surrounding } from '../../syntax/bodies/calls';
import { codeOf } from '../../syntax/bodies/code';
import { headerOf } from '../../syntax/headers';
import { alternativeFor } from '../methods/alternatives';
import { methodOf } from '../methods/declared';
import { haveSameNames } from '../methods/parameter-order';
import { resultType } from '../methods/signatures';
import { inHeaderOf } from '../names/binding';
import { membersOf } from '../names/declarations';
import { classTypeOf, thisTypeOf, widened } from '../names/terms';
import type { View } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import { sameType } from '../types/same-type';
import { inheritedResultOf, typeOf } from './type-of';

/** Whether an override has another result than its parent. Scala 2 infers one from the body, unless it has `-Xsource:3`. */
export function hasOwnResult(view: View, method: Method): Answer {
  const { definition, result, origin } = method;
  const isInherited = !result && (view.version === '3' || has(method, Modifier.Procedure));
  const inherited = origin !== 'def' || isInherited ? undefined : inheritedResultOf(view, definition);
  const isLeaf =
    inherited?.kind === 'class' && inherited.args.length === 0 && has(inherited.definition, Modifier.Final);
  if (!inherited || isLeaf) return 'no';
  const body = result ? undefined : codeOf(definition).body;
  const own = body ? widened(typeOf(view, body)) : (resultType(view, method) ?? UNKNOWN);
  const same = isVague(own) ? 'maybe' : sameType(view, own, inherited);
  return same === 'yes' ? 'no' : same === 'no' ? 'yes' : 'maybe';
}

const parentOf = (view: View, method: Method): Method | undefined =>
  alternativeFor(view, method.owner, method)?.overridden[0]?.method;

/** Whether the type of an anonymous class has one of its methods, with the names and the result that it has there. */
export function isInRefinement(view: View, method: Method): Answer {
  if (has(method, Modifier.Private | Modifier.Protected)) return 'no';
  if (!parentOf(view, method)) {
    return view.version === '3' || ancestorsOf(view, method.owner).unknown.length > 0 ? 'no' : 'yes';
  }
  const own = hasOwnResult(view, method);
  return own === 'yes' && (view.version === '3' || !method.result) ? 'maybe' : own;
}

/** The member that code outside a method's class reaches in its place, where that class is anonymous. */
export function seenFromOutside(view: View, method: Method, site: Type): Method {
  const { owner } = method;
  if (owner.kind !== 'anonymous' || (site.kind === 'singleton' && site.target === owner)) return method;
  return (isInRefinement(view, method) !== 'yes' && parentOf(view, method)) || method;
}

/** A method that is not sure to be in the refinement, and would be told from its parent, is named there and left unknown. */
export function typeOfAnonymous(view: View, expression: ExpressionOf<'definition'>): Type {
  const { definition } = expression;
  // Scala 2 selects from the class itself before it forgets that.
  if (view.version !== '3' && surrounding(expression).outer?.kind === 'select') return thisTypeOf(definition);
  const methods = membersOf(definition)
    .flatMap((member) => (member.kind === 'def' && methodOf(member)) || [])
    .filter(({ parameters }) => parameters.length > 0);
  const isOpen = (method: Method): boolean =>
    isInRefinement(view, method) === 'maybe' &&
    (hasOwnResult(view, method) === 'yes' || !haveSameNames(method, parentOf(view, method) ?? method));
  const refinement = methods.flatMap((method) => (isOpen(method) ? method.name : [])).join(' ');
  const showsMore = methods.some((method) => isInRefinement(view, method) === 'yes');
  const parts = showsMore ? [classTypeOf(definition)] : parentTypesOf(view, definition);
  return parts.length > 1 || refinement ? { kind: 'intersection', parts, refinement } : (parts[0] ?? UNKNOWN);
}

function parentTypesOf(view: View, definition: Definition): Type[] {
  const [first] = codeOf(definition).parents;
  const others = headerOf(definition).parents.slice(first ? 1 : 0);
  const parts = [
    ...(first ? [widened(typeOf(view, first))] : []),
    ...others.map(({ type }) => resolveType(view, type.text, inHeaderOf(definition))),
  ];
  return parts.length > 0 || lacksParents(definition) ? parts : [classTypeOf(definition)];
}
