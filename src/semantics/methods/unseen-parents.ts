// A method needs no `override` to implement that of a parent, so a parent that is out of sight may declare any.
import { CONSTRUCTOR, type Method } from '../../model/method';
import { type Definition, isCompiled, isPrivate, isTemplate } from '../../model/outline';
import { type Type, containsType, partsOf } from '../../model/types';
import { headerOf } from '../../syntax/headers';
import { inHeaderOf } from '../names/binding';
import { declarationsOf } from '../names/declarations';
import { thisTypeOf } from '../names/terms';
import { mayBeOwnClass } from '../prefilter/type-names';
import { type View, perView } from '../project';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import { resolveType } from '../types/resolve-type';
import { sameType } from '../types/same-type';
import { asSeenFrom } from '../types/substitution';
import { resultType, typedLists } from './signatures';

export interface UnseenParent {
  readonly name: string;
  /** Whether the method's signature has a type that its class hands to that parent. */
  readonly isLikely: boolean;
}

interface HandedTypes {
  readonly name: string;
  readonly types: readonly Type[];
}

/** Each parent that is out of sight, at any height, with its type arguments. */
const unseenParentsOf = perView((view, template: Definition): readonly HandedTypes[] =>
  ancestorsOf(view, template).classes.flatMap((ancestor) =>
    (ancestorsOf(view, ancestor).unknown.length > 0 ? headerOf(ancestor).parents : []).flatMap(({ type: { text } }) => {
      const type = resolveType(view, text, inHeaderOf(ancestor));
      if (classesOf(view, type).length > 0) return [];
      const types = partsOf(asSeenFrom(view, type, thisTypeOf(template)));
      return { name: type.kind === 'library' ? type.name : text, types };
    }),
  ),
);

/** A library can name a class of the project only through a type parameter or an abstract type. */
function canDeclare(view: View, { name, types }: HandedTypes, owner: Definition, parameters: readonly Type[]): boolean {
  const isOwn = (part: Type): boolean => part.kind === 'class' && !isCompiled(part.definition.file);
  const definesTypes = (each: Definition): boolean => !isCompiled(each.file) && declarationsOf(each).types.size > 0;
  return (
    types.length > 0 ||
    !parameters.some((type) => containsType(type, isOwn)) ||
    mayBeOwnClass(view.project, name) ||
    ancestorsOf(view, owner).classes.some(definesTypes)
  );
}

/** The parent out of sight that is likeliest to declare a method, if any may. `owner` may be a class that inherits it. */
export function unseenParentOf(view: View, method: Method, owner: Definition = method.owner): UnseenParent | undefined {
  if (!isTemplate(owner) || method.name === CONSTRUCTOR || isPrivate(method)) return undefined;
  if (ancestorsOf(view, owner).unknown.length === 0) return undefined;
  const parameters = typedLists(view, method).flatMap(({ types }) => types);
  const signature = [...parameters, resultType(view, method) ?? []].flat();
  const isMentioned = (handed: Type): boolean =>
    signature.some((type) => containsType(type, (part) => sameType(view, part, handed) === 'yes'));
  const parents = unseenParentsOf(view, owner)
    .filter((parent) => canDeclare(view, parent, owner, parameters))
    .map(({ name, types }) => ({ name, isLikely: types.some(isMentioned) }));
  return likeliest(parents);
}

export function likeliest(parents: readonly (UnseenParent | undefined)[]): UnseenParent | undefined {
  return parents.find((parent) => parent?.isLikely) ?? parents.find((parent) => parent !== undefined);
}
