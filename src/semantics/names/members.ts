// Looks a name up in a package, a type or a value.
import { getOrCreate } from '../../model/collections';
import {
  type Definition,
  Modifier,
  type SourceFile,
  has,
  isCompiled,
  isLibrary,
  isPrivate,
  isStandard,
  isTemplate,
} from '../../model/outline';
import type { Type } from '../../model/types';
import { headerOf, mayDeclareInHeader } from '../../syntax/headers';
import { type View, perView, standardView } from '../project';
import { standardDefinition } from '../standard/library';
import { isStandardPackage, mayBeStandardPackage } from '../../libraries/standard-table';
import { libraryDefinition, libraryPackageObjects } from '../libraries/packages';
import { isLibraryPackage } from '../libraries/stubs';
import { ancestorsOf, classesOf } from '../types/hierarchy';
import type { Binding } from './binding';
import {
  type Namespace,
  companionClassOf,
  companionObjectOf,
  declarationsOf,
  declaredUnder,
  isType,
  preferredTerm,
} from './declarations';
import { lookUpInImports } from './imports';
import { type PackageMembers, joinPath, nearest } from './packages';
import { thisTypeOf, typeOfTerm } from './terms';

function ownMember(
  view: View,
  template: Definition,
  name: string,
  namespace: Namespace,
  site: Type,
): Binding | undefined {
  const definition = preferredTerm(declaredUnder(template, name, namespace));
  if (definition) return { kind: 'definition', definition, site };
  if (namespace === 'terms' && mayDeclareInHeader(template, name)) {
    for (const { parameters } of headerOf(template).lists) {
      const parameter = parameters.find((candidate) => candidate.name === name);
      // No code stands inside a stub, where alone a plain class parameter could be named.
      const member: Binding | undefined = parameter && { kind: 'parameter', parameter, owner: template, site };
      if (member && (!isCompiled(template.file) || isInherited(member))) return member;
    }
  }
  const { exports } = declarationsOf(template);
  return exports.length > 0 ? lookUpInImports(view, exports, name, namespace, Infinity) : undefined;
}

function isInherited(member: Binding): boolean {
  if (member.kind === 'definition') return !isPrivate(member.definition);
  if (member.kind !== 'parameter') return true;
  return (
    (has(member.parameter, Modifier.Val | Modifier.Var) || has(member.owner, Modifier.Case)) &&
    !isPrivate(member.parameter)
  );
}

const isAbstractType = (member: Binding): boolean =>
  member.kind === 'definition' && member.definition.kind === 'type' && member.definition.bodyStart < 0;

/** A member of a type, declared or inherited. Of overloaded methods, it is the first in the nearest class. */
export function memberOfType(view: View, site: Type, name: string, namespace: Namespace): Binding | undefined {
  let abstract: Binding | undefined;
  for (const template of classesOf(view, site)) {
    for (const ancestor of ancestorsOf(view, template).classes) {
      const member = ownMember(view, ancestor, name, namespace, site);
      if (!member || (ancestor !== template && !isInherited(member))) continue;
      if (!isAbstractType(member)) return member;
      abstract ??= member;
    }
    const enumCase = enumCaseOf(companionClassOf(template), name, namespace);
    if (enumCase) return enumCase;
  }
  return abstract;
}

/** What `super.T` means in a template that has a class `T` of its own, which does not override but hides. */
export function classHiddenIn(view: View, template: Definition, name: string): Binding | undefined {
  if (!declarationsOf(template).types.get(name)?.some(isTemplate)) return undefined;
  const inherited = ancestorsOf(view, template)
    .classes.slice(1)
    .flatMap((ancestor) => ownMember(view, ancestor, name, 'types', thisTypeOf(template)) ?? []);
  return inherited[0] ?? { kind: 'library', name: `super.${name}` };
}

/** The cases of an enum are members of its companion. */
function enumCaseOf(type: Definition | undefined, name: string, namespace: Namespace): Binding | undefined {
  const definition = type?.kind === 'enum' ? declarationsOf(type)[namespace].get(name)?.[0] : undefined;
  return definition?.kind === 'enumCase' ? { kind: 'definition', definition, site: undefined } : undefined;
}

function memberOfPackageObject(
  view: View,
  object: Definition | undefined,
  name: string,
  namespace: Namespace,
): Binding | undefined {
  const member = object && memberOfType(view, thisTypeOf(object), name, namespace);
  const isUniversal =
    member?.kind === 'definition' && member.definition.kind === 'def' && isRootClass(member.definition.parent);
  return isUniversal ? undefined : member;
}

/** `Any` or `Object`, whose members no import brings into scope. */
export function isRootClass(type: Definition | undefined): boolean {
  return type !== undefined && isStandard(type.file) && (type.name === 'Any' || type.name === 'Object');
}

const standardMembers = perView((_, _packageName: string) => ({
  types: new Map<string, Binding | null>(),
  terms: new Map<string, Binding | null>(),
}));

function standardMember(view: View, packageName: string, name: string, namespace: Namespace): Binding | undefined {
  const found = getOrCreate(standardMembers(view, packageName)[namespace], name, (): Binding | null => {
    const definition = standardDefinition(view.version, packageName, name, namespace);
    if (definition) return { kind: 'definition', definition, site: undefined };
    if (namespace === 'terms' && isStandardPackage(view.version, `${packageName}.${name}`))
      return { kind: 'package', name: `${packageName}.${name}` };
    return (
      memberOfPackageObject(view, standardDefinition(view.version, packageName, 'package', 'terms'), name, namespace) ??
      null
    );
  });
  return found ?? undefined;
}

function nearestBinding(
  view: View,
  candidates: readonly Definition[],
  from: SourceFile,
  name: string,
): Binding | undefined {
  if (candidates.length === 1 && candidates[0])
    return { kind: 'definition', definition: candidates[0], site: undefined };
  const best = nearest(candidates, from, view.version);
  const definition = preferredTerm(best);
  if (!definition) return undefined;
  return best.every(({ file }) => file === definition.file)
    ? { kind: 'definition', definition, site: undefined }
    : { kind: 'tie', name, candidates: best };
}

export function memberOfPackage(
  view: View,
  packageName: string,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Binding | undefined {
  const member = memberOfSources(view, packageName, name, namespace, from);
  if (isLibrary(from) && member?.kind === 'definition' && !isCompiled(member.definition.file))
    (view.project.origin ?? view.project).isNamedByLibraries = true;
  return member ?? libraryMember(view, packageName, name, namespace, from);
}

/** What a file's classpath has in a package. */
export function libraryMember(
  view: View,
  packageName: string,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Binding | undefined {
  if (packageName && !isLibraryPackage(from, view.version, packageName)) return undefined;
  const definition = libraryDefinition(view, packageName, name, namespace, from);
  if (definition) return { kind: 'definition', definition, site: undefined };
  if (namespace === 'terms' && packageName && isLibraryPackage(from, view.version, `${packageName}.${name}`))
    return { kind: 'package', name: `${packageName}.${name}` };
  for (const object of libraryPackageObjects(view, packageName, from)) {
    const member = memberOfPackageObject(view, object, name, namespace);
    if (member) return member;
  }
  return undefined;
}

/** What the standard tables or the project have in a package, whatever the classpath. */
export function memberOfSources(
  view: View,
  packageName: string,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Binding | undefined {
  const standard =
    mayBeStandardPackage(packageName) && standardMember(standardView(view), packageName, name, namespace);
  if (standard) return standard;
  const { packages, java } = view.project;
  const members = packages.get(packageName);
  const candidates = members?.[namespace].get(name) ?? java.find(packageName, name, namespace);
  if (candidates.length > 0) return nearestBinding(view, candidates, from, joinPath(packageName, name));
  if (!members) return undefined;
  const subpackage = namespace === 'terms' ? members.subpackages.get(name) : undefined;
  if (subpackage !== undefined) return { kind: 'package', name: subpackage };
  if (members.packageObjects.length + members.exporters.length === 0) return undefined;
  return addedToPackage(view, members, packageName, name, namespace, from);
}

/** What package objects and exports give a package. */
function addedToPackage(
  view: View,
  members: PackageMembers,
  packageName: string,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Binding | undefined {
  const found = nearest(members.packageObjects, from, view.version)
    .map((object) => memberOfPackageObject(view, object, name, namespace))
    .filter((member) => member !== undefined);
  if (found.length + members.exporters.length === 0) return undefined;
  const definitions = new Set(found.flatMap((member) => (member.kind === 'definition' ? member.definition : [])));
  if (definitions.size > 1) return { kind: 'tie', name: joinPath(packageName, name), candidates: [...definitions] };
  const exported = (clause: Definition): Binding | [] =>
    lookUpInImports(view, declarationsOf(clause).exports, name, namespace, Infinity) ?? [];
  return found[0] ?? members.exporters.flatMap(exported)[0];
}

/** A top-level package. */
export function rootPackage({ project, version }: View, name: string, from: SourceFile): Binding | undefined {
  const exists = mayBeStandardPackage(name) || project.packages.has(name) || isLibraryPackage(from, version, name);
  return exists ? { kind: 'package', name } : undefined;
}

/** The member `name` of a package or a stable value, if anything known declares it. */
export function memberOf(
  view: View,
  owner: Binding,
  name: string,
  namespace: Namespace,
  from: SourceFile,
): Binding | undefined {
  if (owner.kind === 'package')
    return owner.name === '' ? rootPackage(view, name, from) : memberOfPackage(view, owner.name, name, namespace, from);
  // No index lists a package that only Java files are in.
  if (owner.kind === 'library')
    return nearestBinding(view, view.project.java.find(owner.name, name, namespace), from, joinPath(owner.name, name));
  if (owner.kind === 'definition' && isType(owner.definition) && !companionObjectOf(owner.definition)) {
    return enumCaseOf(owner.definition, name, namespace);
  }
  const site = typeOfTerm(view, owner);
  return site && memberOfType(view, site, name, namespace);
}
