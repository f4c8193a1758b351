// A method with all that it overrides and all that override it. Their signatures change together, or not at all.
import { distinct, memoized } from '../../model/collections';
import { locate, locateMethod } from '../../model/finding';
import { CONSTRUCTOR, type Method, isWritten } from '../../model/method';
import {
  type Definition,
  Modifier,
  has,
  isCompiled,
  isPrivate,
  isTemplate,
  lacksParents,
  qualifiedName,
} from '../../model/outline';
import { placeOfMethod, showPlace } from '../../model/wording';
import { headerOf } from '../../syntax/headers';
import { hasUnseenSignature } from '../libraries/out-of-sight';
import { type Project, type View, perView } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { subclassesByParent } from '../types/subclasses';
import { alternativeFor, methodsOf, visibleMethods } from './alternatives';
import { type Contract, contractOf } from './contracts';
import { overriderBySelfType } from './self-type-overrides';
import { declaredCount } from './sources';
import { type UnseenParent, likeliest, unseenParentOf } from './unseen-parents';

export interface Family {
  /** The method itself first. */
  readonly members: readonly Method[];
  /** Why their signatures cannot change, as a clause. */
  readonly frozen: string | undefined;
  /** What outside Scala relies on one of them. It freezes them too. */
  readonly contract: Contract | undefined;
  /** A parent of one of their classes that is out of sight, and may have more methods of the name. */
  readonly unknownParent: string | undefined;
  /** Such a parent, if it may declare one of them. If it does, a change of their signature stops compiling. */
  readonly mayImplement: UnseenParent | undefined;
  /** Whether a classpath could tell more of what they override. */
  readonly needsLibraries: boolean;
}

function isExtensible(template: Definition): boolean {
  return ['class', 'trait', 'enum'].includes(template.kind) && !has(template, Modifier.Final);
}

/** Every template of the project that inherits from this one, at any depth. */
export const descendantsOf = perView((view, template: Definition): readonly Definition[] => {
  if (!isExtensible(template)) return [];
  const found = new Set([template]);
  for (const each of found)
    for (const subclass of subclassesByParent(view, each.name).get(each) ?? []) found.add(subclass);
  return [...found].slice(1);
});

/** The descendants in which a name's alternatives can differ from their parent's. */
function descendantsTouching(view: View, template: Definition, name: string): Definition[] {
  return descendantsOf(view, template).filter(
    (each) => declaredCount(each, name) > 0 || each.kind === 'class' || ancestorsOf(view, each).parents.length > 1,
  );
}

/** The anonymous classes whose parent only a type checker could tell. */
const orphansIn = memoized((project: Project): Definition[] =>
  project.files.flatMap(({ templates }) =>
    templates.filter((each) => lacksParents(each) && headerOf(each).parents.length === 0),
  ),
);

function whyFrozen(view: View, method: Method, isOverridden: boolean): string | undefined {
  const { file } = locateMethod(method);
  if (file.language !== 'scala') {
    const where = isCompiled(file) ? `in ${file.source.stub?.origin ?? 'the standard library'}` : 'Java';
    const name = `\`${qualifiedName(method.definition)}\``;
    return isOverridden ? `it overrides ${name}, which is ${where}` : `${name} is ${where}`;
  }
  if (!isWritten(method)) return `the compiler generates ${placeOfMethod(method)}`;
  if (!isTemplate(method.owner) || method.name === CONSTRUCTOR) return undefined;
  const overridesKnown = (alternativeFor(view, method.owner, method)?.overridden.length ?? 0) > 0;
  if (has(method, Modifier.Override) && !overridesKnown)
    return `${placeOfMethod(method)} overrides a method that is ${method.owner.self ? 'in none of its parents' : 'not in the project'}`;
  const bySelfType = isExtensible(method.owner) && !isPrivate(method) && overriderBySelfType(view, method);
  if (bySelfType) return `${placeOfMethod(bySelfType)} overrides it through a self type`;
  const orphan =
    isExtensible(method.owner) &&
    !isPrivate(method) &&
    orphansIn(view.project).find((each) => declaredCount(each, method.name) > 0);
  if (orphan) return `the \`new\` at ${showPlace(locate(orphan.file, orphan))} names no parent, and may override it`;
  const strays = isExtensible(method.owner)
    ? subclassesByParent(view, method.owner.name).get(qualifiedName(method.owner))
    : undefined;
  const stray = strays?.find((each) => declaredCount(each, method.name) > 0);
  return (
    stray &&
    `\`${stray.name}\` in ${stray.file.source.path} may override it, but \`${method.owner.name}\` is declared more than once`
  );
}

export const familyOf = perView((view, method: Method): Family => {
  const members = new Set([method]);
  let doubt: string | undefined;
  for (const member of members) {
    if (member.name === CONSTRUCTOR || isPrivate(member) || member.definition.file.language !== 'scala') continue;
    for (const owner of [member.owner, ...descendantsTouching(view, member.owner, member.name)]) {
      const alternative = alternativeFor(view, owner, member);
      if (!alternative) continue;
      for (const each of methodsOf(alternative)) members.add(each);
      // Two that override one method in their own classes are one in every subclass.
      const surely = (each: Method): Method[] => [
        each,
        ...(alternativeFor(view, each.owner, each)?.overridden ?? []).flatMap((one) => (one.certain ? one.method : [])),
      ];
      const unsure = alternative.overridden.find(
        (each) => !each.certain && !surely(each.method).some((root) => surely(alternative.method).includes(root)),
      );
      if (unsure)
        doubt ??= `it cannot be told from the source whether ${placeOfMethod(alternative.method)} overrides ${placeOfMethod(unsure.method)}`;
    }
  }
  const all = [...members];
  const roots = all.filter((member) => isTemplate(member.owner) && member.name !== CONSTRUCTOR && !isPrivate(member));
  const unknownParent = templatesWith(view, roots).flatMap((each) => ancestorsOf(view, each).unknown)[0];
  // A subclass may mix in a parent that a method implements. So many have an unseen parent that only a likely one counts.
  const mixedIn = roots
    .flatMap((member) => descendantsOf(view, member.owner).map((heir) => unseenParentOf(view, member, heir)))
    .filter((parent) => parent?.isLikely);
  const bound = all.find((member) => contractOf(view, member));
  const contract = bound && contractOf(view, bound);
  return {
    members: all,
    frozen:
      (bound && `${placeOfMethod(bound)} ${contract?.reason}`) ??
      all.map((member) => whyFrozen(view, member, member !== method)).find((reason) => reason !== undefined) ??
      doubt,
    contract,
    unknownParent,
    mayImplement: likeliest([...roots.map((member) => unseenParentOf(view, member)), ...mixedIn]),
    needsLibraries:
      unknownParent !== undefined || (doubt !== undefined && all.some((member) => hasUnseenSignature(view, member))),
  };
});

/** A method's family over several versions, each of which may have subclasses of its own. */
export function familyAcross(views: readonly View[], method: Method): Family {
  const families = views.map((view) => familyOf(view, method));
  return {
    members: distinct(families.flatMap(({ members }) => members)),
    frozen: families.find(({ frozen }) => frozen)?.frozen,
    contract: families.find(({ contract }) => contract)?.contract,
    unknownParent: families.find(({ unknownParent }) => unknownParent)?.unknownParent,
    mayImplement: likeliest(families.map(({ mayImplement }) => mayImplement)),
    needsLibraries: families.some(({ needsLibraries }) => needsLibraries),
  };
}

/** The templates that have any of these methods, by declaring or inheriting it. */
export function templatesWith(view: View, methods: readonly Method[]): Definition[] {
  return distinct(
    distinct(methods.map(({ owner }) => owner)).flatMap((owner) => [owner, ...descendantsOf(view, owner)]),
  );
}

/** The methods of a name in all those templates, overridden ones too. */
export function namesakesOf(view: View, methods: readonly Method[], name: string): Method[] {
  return distinct(templatesWith(view, methods).flatMap((template) => visibleMethods(view, template, name)));
}
