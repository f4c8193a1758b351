// The places where methods of one name meet. Every rule about overloads and overrides starts from these.
import { NONE, distinct, trimmed } from '../../model/collections';
import { type Method } from '../../model/method';
import {
  type Definition,
  Modifier,
  type SourceFile,
  has,
  isCompiled,
  isLibrary,
  isTemplate,
  isTopLevelScope,
} from '../../model/outline';
import { SCALA_VERSIONS } from '../../model/source';
import { visibleMethods } from '../methods/alternatives';
import { declaredMethods } from '../methods/declared';
import { exportedNames, hasExports } from '../methods/exported';
import { type Project, type View, perView } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { contestedNames } from './contested-names';
import { type Heritage, declarersOf, heritageOf } from './heritage';
import { librariesVary } from './library-names';
import { memberTableOf } from './member-names';

export interface Group {
  readonly owner: Definition;
  readonly name: string;
  /** At least two: those declared or inherited, nearest first, with the ones that these override. No type has been looked at. */
  readonly methods: readonly Method[];
}

/** It sees a group's methods in any order, perhaps with strangers among them, and more methods must not make it false. */
export type GroupTest = (methods: readonly Method[], owner: Definition) => boolean;

function addTopLevelScopes(scopes: Definition[], scope: Definition): Definition[] {
  scopes.push(scope);
  for (const child of scope.children) if (child.kind === 'package') addTopLevelScopes(scopes, child);
  return scopes;
}

/** The templates of a file, and the scopes of its top-level methods. */
export function ownersIn(file: SourceFile): Definition[] {
  return addTopLevelScopes([], file.root).concat(file.templates);
}

/**
 * The groups of a file that pass a test. With the prefilter on, some in which no rule can find a fault are left out,
 * such as a method with its plain overrides. Without a test, none is left out whose name its scope declares.
 */
export function groupsIn(project: Project, file: SourceFile, test?: GroupTest): Group[] {
  const view = project.mainViewOf(file);
  if (!project.hasPrefilter)
    return ownersIn(file)
      .flatMap((owner) => allGroupsOf(project, owner))
      .filter(({ methods, owner }) => test?.(methods, owner) ?? true);
  if (!test) return ownersIn(file).flatMap((owner) => groupsNamed(view, owner, memberTableOf(owner).keys()));
  const groups: Group[] = [];
  for (const candidate of candidatesIn(view, file)) {
    const { owner, name, methods } = candidate;
    if (!test(methods, owner)) continue;
    if (candidate.isResolved) groups.push(candidate);
    else {
      // Only Scala 3 inherits a generated `copy`.
      const visible = name === 'copy' ? visibleOnAnyVersion(project, owner, name) : visibleMethods(view, owner, name);
      if (areSame(visible, methods)) groups.push(candidate);
      else if (visible.length > 1 && test(visible, owner)) groups.push({ owner, name, methods: visible });
    }
  }
  return groups;
}

const areSame = (these: readonly Method[], those: readonly Method[]): boolean =>
  these.length === those.length && these.every((method, index) => method === those[index]);

/** The same for a test that only saves time, and so is not made with the prefilter off. */
export function groupsThatMay(project: Project, file: SourceFile, mayMatter: GroupTest): Group[] {
  return groupsIn(project, file, project.hasPrefilter ? mayMatter : undefined);
}

function groupsNamed(view: View, owner: Definition, names: Iterable<string>): Group[] {
  return [...names]
    .map((name) => ({ owner, name, methods: visibleMethods(view, owner, name) }))
    .filter(({ methods }) => methods.length > 1);
}

/** The scope's own names in source order, then those that it only inherits, by the alphabet. */
function inOrder(owner: Definition, names: ReadonlySet<string>): string[] {
  if (names.size === 1) return [...names];
  const own = memberTableOf(owner);
  return [...[...own.keys()].filter((name) => names.has(name)), ...[...names].filter((name) => !own.has(name)).sort()];
}

function viewsFromMain(project: Project, file: SourceFile): View[] {
  return distinct([project.mainViewOf(file), ...project.viewsOf(file)]);
}

function visibleOnAnyVersion(project: Project, owner: Definition, name: string): Method[] {
  return distinct(viewsFromMain(project, owner.file).flatMap((view) => visibleMethods(view, owner, name)));
}

/** One for each name of the ancestors that pass a test. A group has the methods that any version sees. */
function allGroupsOf(
  project: Project,
  owner: Definition,
  isOfInterest: (each: Definition) => boolean = () => true,
): Group[] {
  const views = viewsFromMain(project, owner.file);
  const classes = isTemplate(owner) ? distinct(views.flatMap((view) => ancestorsOf(view, owner).classes)) : [owner];
  const names = [
    ...classes.filter(isOfInterest).flatMap((each) => [...memberTableOf(each).keys()]),
    ...(hasExports(owner) ? views.flatMap((view) => exportedNames(view, owner)) : []),
  ];
  return groupsOnAnyVersion(project, owner, names);
}

function groupsOnAnyVersion(project: Project, owner: Definition, names: readonly string[]): Group[] {
  return inOrder(owner, new Set(names))
    .map((name) => ({ owner, name, methods: visibleOnAnyVersion(project, owner, name) }))
    .filter(({ methods }) => methods.length > 1);
}

function declaresNoMethod(definition: Definition): boolean {
  const { kind } = definition;
  if (kind === 'class') return !has(definition, Modifier.Implicit);
  return kind === 'import' || kind === 'object' || kind === 'trait' || kind === 'package';
}

/** Without members or parents, nothing meets in a scope. A case class and its companion have generated members. */
function isEmpty(owner: Definition): boolean {
  if (isTopLevelScope(owner)) return owner.children.every(declaresNoMethod);
  return owner.children.length === 0 && owner.parentNames?.length === 0 && !has(owner, Modifier.Case);
}

/** Whether a template inherits from a library, which another of its versions may have in another release or not at all. */
function mayInheritOthers({ project }: View, owner: Definition): boolean {
  if (owner.file.scala.versions.length < 2 || owner.parentNames?.length === 0 || !librariesVary(project)) return false;
  return project
    .viewsOf(owner.file)
    .some((view) => ancestorsOf(view, owner).classes.some(({ file }) => isLibrary(file)));
}

/** Nothing for a scope whose heritage on the main version tells all, as it does for most. */
function groupsBeyondHeritage(view: View, owner: Definition, { versions }: Heritage): Group[] | undefined {
  const { project } = view;
  // No rule reports a fault between two methods of libraries.
  if (hasExports(owner) || mayInheritOthers(view, owner))
    return allGroupsOf(project, owner, (each) => !isCompiled(each.file));
  const own = owner.file.scala.versions;
  if (own === versions || versions === SCALA_VERSIONS || own.every((version) => versions.includes(version)))
    return undefined;
  const contestedOn = (each: View): string[] => [...(contestedNames(each, owner, heritageOf(each, owner)) ?? NONE)];
  return groupsOnAnyVersion(project, owner, project.viewsOf(owner.file).flatMap(contestedOn));
}

interface Candidate extends Group {
  /** If not, its inherited methods are those of all possible ancestors. */
  readonly isResolved: boolean;
}

const candidatesIn = perView((view, file: SourceFile): readonly Candidate[] => {
  const candidates: Candidate[] = [];
  for (const owner of ownersIn(file)) {
    if (isEmpty(owner)) continue;
    const heritage = heritageOf(view, owner);
    const groups = groupsBeyondHeritage(view, owner, heritage);
    if (groups) {
      for (const { name, methods } of groups) candidates.push({ owner, name, methods, isResolved: true });
      continue;
    }
    const contested = contestedNames(view, owner, heritage);
    for (const name of contested ? inOrder(owner, contested) : NONE) {
      const methods = [...declaredMethods(owner, name)];
      for (const ancestor of declarersOf(heritage, name))
        if (ancestor !== owner) for (const method of declaredMethods(ancestor, name)) methods.push(method);
      const isResolved = methods.every((method) => method.owner === owner);
      if (methods.length > 1) candidates.push({ owner, name, methods: trimmed(methods), isResolved });
    }
  }
  return trimmed(candidates);
});
