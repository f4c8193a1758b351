// Scala's scoping rules: what a name, or a path, means at a position.
import { getOrCreate } from '../../model/collections';
import {
  type Definition,
  enclosingTemplate,
  isCompiled,
  isJava,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
  qualifiedName,
  perDefinition,
} from '../../model/outline';
import { headerOf, mayDeclareInHeader, mayDeclareType } from '../../syntax/headers';
import { mayBeInheritedType } from '../prefilter/inherited-types';
import { type View, perView, standardView } from '../project';
import { standardDefinition } from '../standard/library';
import { ancestorsOf } from '../types/hierarchy';
import { selfNameOf, selfTypeOf } from '../types/self-types';
import type { Binding, Position } from './binding';
import { type Namespace, companionObjectOf, declarationsOf, declaredUnder, preferredTerm } from './declarations';
import { lookUpInImports, unknownWildcards } from './imports';
import {
  classHiddenIn,
  isRootClass,
  libraryMember,
  memberOf,
  memberOfPackage,
  memberOfSources,
  memberOfType,
  rootPackage,
} from './members';
import { joinPath } from './packages';
import { thisTypeOf } from './terms';

export function nameOf(binding: Binding): string {
  if (binding.kind === 'definition') return qualifiedName(binding.definition);
  if (binding.kind === 'this') return qualifiedName(binding.template);
  return 'parameter' in binding ? binding.parameter.name : binding.name;
}

function inSignature(scope: Definition, name: string, namespace: Namespace): Binding | undefined {
  if (scope.kind === 'val' || scope.kind === 'var' || scope.kind === 'object') return undefined;
  const mayDeclare = namespace === 'types' ? mayDeclareType(scope, name) : mayDeclareInHeader(scope, name);
  return mayDeclare ? inHeader(scope, name, namespace) : undefined;
}

function inHeader(scope: Definition, name: string, namespace: Namespace): Binding | undefined {
  const { typeParameters, lists } = headerOf(scope);
  if (namespace === 'types') {
    const parameter = typeParameters.find((candidate) => candidate.name === name);
    return parameter && { kind: 'typeParameter', parameter, owner: scope };
  }
  for (const { parameters } of lists) {
    const parameter = parameters.find((candidate) => candidate.name === name);
    if (parameter) return { kind: 'parameter', parameter, owner: scope, site: undefined };
  }
  return undefined;
}

function declaredIn(scope: Definition, name: string, namespace: Namespace): Binding | undefined {
  const definition = preferredTerm(declaredUnder(scope, name, namespace));
  return definition && { kind: 'definition', definition, site: undefined };
}

function mayHaveMemberType(view: View, template: Definition, name: string): boolean {
  if (template.file.language !== 'scala' || template.self) return true;
  return declarationsOf(template).types.has(name) || mayBeInheritedType(view, name);
}

function inTemplate(view: View, template: Definition, name: string, namespace: Namespace): Binding | undefined {
  if (namespace === 'terms' && name === selfNameOf(template)) return { kind: 'this', template };
  if (namespace === 'types' && !mayHaveMemberType(view, template, name)) return undefined;
  const member = memberOfType(view, selfTypeOf(view, template), name, namespace);
  if (member || template.file.language !== 'java') return member;
  // Java inherits static members too.
  for (const ancestor of ancestorsOf(view, template).classes) {
    const statics = isJava(ancestor.file) ? companionObjectOf(ancestor) : undefined;
    const found = statics && memberOfType(view, thisTypeOf(statics), name, namespace);
    if (found) return found;
  }
  return undefined;
}

/** What one scope gives a name, by its definitions or else by its imports. */
function inScope(view: View, { scope, offset }: Position, name: string, namespace: Namespace): Binding | undefined {
  let found: Binding | undefined;
  if (isTemplate(scope)) {
    const isInBody = offset > scope.headerEnd;
    found = namespace === 'types' || !isInBody ? inSignature(scope, name, namespace) : undefined;
    if (isInBody) found ??= inTemplate(view, scope, name, namespace);
  } else if (scope.kind === 'block' || isTopLevelScope(scope)) found = declaredIn(scope, name, namespace);
  else return inSignature(scope, name, namespace);
  const { imports } = declarationsOf(scope);
  found ??= imports.length > 0 ? lookUpInImports(view, imports, name, namespace, offset) : undefined;
  return (
    found ??
    (scope.kind === 'package' || scope.kind === 'packageObject' ? inPackage(view, scope, name, namespace) : undefined)
  );
}

const packageNameOf = perDefinition(qualifiedName);

function inPackage(view: View, clause: Definition, name: string, namespace: Namespace): Binding | undefined {
  return memberOfPackage(view, packageNameOf(clause), name, namespace, clause.file);
}

const predefined = perView((_, _namespace: Namespace) => new Map<string, Binding | null>());

/** What every file sees: top-level packages, `Predef`, `scala` and `java.lang`. */
function everywhere(view: View, root: Definition, name: string, namespace: Namespace): Binding | undefined {
  const { file } = root;
  if (namespace === 'terms' && name === '_root_') return { kind: 'package', name: '' };
  const isInEmptyPackage = root.children.at(-1)?.kind !== 'package' || root.children.at(-1)?.bodyStart !== -1;
  const own =
    (isInEmptyPackage ? memberOfPackage(view, '', name, namespace, file) : undefined) ??
    (namespace === 'terms' ? rootPackage(view, name, file) : undefined);
  if (own) return own;
  const fromJava = file.language === 'java' ? memberOfPackage(view, 'java.lang', name, namespace, file) : undefined;
  if (fromJava) return fromJava;
  const standard = getOrCreate(predefined(standardView(view), namespace), name, () => {
    const predef = standardDefinition(view.version, 'scala', 'Predef', 'terms');
    const member = predef && memberOfType(view, thisTypeOf(predef), name, namespace);
    if (member?.kind === 'definition' && !isRootClass(member.definition.parent)) return member;
    return (
      memberOfSources(view, 'scala', name, namespace, file) ??
      memberOfSources(view, 'java.lang', name, namespace, file) ??
      null
    );
  });
  // A library may add to the package `scala`, as scala-xml does.
  return standard ?? libraryMember(view, 'scala', name, namespace, file);
}

const bindingsByName = (_view: View, _template: Definition): Map<string, Binding | null> => new Map();
const foundOutside = { types: perView(bindingsByName), terms: perView(bindingsByName) };

/** What a simple name means at a position, unless nothing known declares it. It does not see what lambdas and patterns bind. */
export function lookUp(view: View, name: string, namespace: Namespace, position: Position): Binding | undefined {
  const { scope, offset } = position;
  // A stub writes `_root_` before every package but these two.
  if (isCompiled(scope.file) && namespace === 'terms' && (name === 'scala' || name === 'java'))
    return rootPackage(view, name, scope.file);
  const found = inScope(view, position, name, namespace);
  if (found) return found;
  const { parent } = scope;
  if (!parent) return everywhere(view, scope, name, namespace);
  if (!isTemplate(scope)) return lookUp(view, name, namespace, { scope: parent, offset });
  const known = foundOutside[namespace](view, scope);
  let outside = known.get(name);
  if (outside === undefined)
    known.set(name, (outside = lookUp(view, name, namespace, { scope: parent, offset: scope.start }) ?? null));
  return outside ?? undefined;
}

/** The template that `this`, or `Outer.this`, means at a position. */
export function templateAround({ scope, offset }: Position, name?: string): Definition | undefined {
  if (name !== undefined) return [...outwardsFrom(scope)].find((outer) => isTemplate(outer) && outer.name === name);
  const template = enclosingTemplate(scope);
  return template && offset <= template.headerEnd
    ? templateAround({ scope: template.parent ?? template, offset: template.start })
    : template;
}

const isSelf = (name: string | undefined): boolean => name === 'this' || name === 'super';

/** What a dotted path means. With `from`, the path goes on from there. All but the last name are terms. */
export function lookUpPath(
  view: View,
  path: readonly string[],
  namespace: Namespace,
  position: Position,
  from?: Binding,
): Binding {
  let binding = from;
  let index = 0;
  // The types that `super.T` can name are inherited, so `this` has them too, unless it hides one.
  const self = from ? -1 : isSelf(path[0]) ? 0 : isSelf(path[1]) ? 1 : -1;
  const template = self >= 0 ? templateAround(position, self === 1 ? path[0] : undefined) : undefined;
  if (template) [binding, index] = [{ kind: 'this', template }, self + 1];
  const isSuperType = self >= 0 && path[self] === 'super' && namespace === 'types' && index === path.length - 1;
  const hidden = template && isSuperType ? classHiddenIn(view, template, path[index] ?? '') : undefined;
  if (hidden) return hidden;
  for (; index < path.length; index++) {
    const name = path[index] ?? '';
    const space = index === path.length - 1 ? namespace : 'terms';
    const next = binding
      ? memberOf(view, binding, name, space, position.scope.file)
      : lookUp(view, name, space, position);
    const root =
      !next && !from && index === 1 && binding?.kind === 'package' && binding.name !== path[0]
        ? rootPackage(view, path[0] ?? '', position.scope.file)
        : undefined;
    // A subpackage in another module, such as `app.java`, hides no top-level package from code that is built without it.
    if (root) return lookUpPath(view, path.slice(1), namespace, position, root);
    binding = next ?? { kind: 'library', name: joinPath(binding ? nameOf(binding) : '', name) };
  }
  return binding ?? { kind: 'package', name: '' };
}

/** The path of a wildcard import at a position whose members are not all known, and may shadow any name. */
export function unknownWildcardAt(view: View, { scope, offset }: Position): string | undefined {
  const imports = [...outwardsFrom(scope)]
    .flatMap((outer) => declarationsOf(outer).imports)
    .filter(({ end }) => end <= offset);
  return imports.flatMap((definition) => unknownWildcards(view, definition))[0]?.path.join('.');
}
