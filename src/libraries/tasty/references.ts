// Names with their prefixes: the paths of packages, objects and values, and the types that are members of those.
import type { LibraryType, Path } from '../declarations';
import { asInSource, UNKNOWN } from './known-types';
import type { Name } from './names';
import { keyOf, type Scope } from './scope';
import { Tag } from './tags';
import type { Tree, Trees } from './trees';

/** Reads the type of a prefix, which is a singleton if the prefix is a path. */
type ReadPrefix = (tree: Tree) => LibraryType;

/** The parent of all packages. `packageNamed` gives it the empty name, like the package without a name. */
const ROOT_NAMES = ['_root_', '<root>'];

export function packageNamed(name: string): string {
  return ROOT_NAMES.includes(name) || name === '<empty>' ? '' : name;
}

export function isPackageObject(name: string): boolean {
  return name === 'package' || name.endsWith('$package');
}

/** The type of a reference, which for a term is a singleton. `undefined` for a tree that is no reference. */
export function referenceType(trees: Trees, tree: Tree, scope: Scope, read: ReadPrefix): LibraryType | undefined {
  switch (tree.tag) {
    case Tag.TermRefPackage:
    case Tag.TypeRefPackage:
      return singleton({ kind: 'package', name: packageNamed(trees.nameOf(tree).text) });
    case Tag.TermRefDirect: {
      const name = scope.valueName(keyOf(tree.number));
      trees.charge(name ?? '');
      return name === undefined ? UNKNOWN : singleton({ kind: 'argument', name });
    }
    case Tag.TypeRefDirect:
      return parameterType(trees, scope, keyOf(tree.number));
    case Tag.ParameterRef:
      return parameterType(trees, scope, keyOf(tree.number, trees.cursor(tree.content, tree.end).natural()));
    case Tag.TermRefSymbol:
      return selectTerm(read(trees.first(tree)), trees.nameOf(trees.target(tree)).text);
    case Tag.TermRef:
    case Tag.TermRefIn:
    case Tag.Select:
    case Tag.SelectIn: {
      const [prefix, { text }] = [trees.first(tree), trees.nameOf(tree)];
      return isRoot(trees, prefix) ? singleton({ kind: 'package', name: text }) : selectTerm(read(prefix), text);
    }
    case Tag.TypeRefSymbol: {
      const definition = trees.target(tree);
      if (definition.tag !== Tag.TypeParameter) return selectType(read(trees.first(tree)), trees.nameOf(definition));
      // With another prefix, it is the unknown argument of a value whose type has a wildcard.
      return trees.first(tree).tag === Tag.This ? parameterType(trees, scope, keyOf(definition.start)) : UNKNOWN;
    }
    case Tag.TypeRef:
    case Tag.TypeRefIn:
    case Tag.SelectTree: {
      const [prefix, name] = [read(trees.first(tree)), trees.nameOf(tree)];
      return isClassParameter(prefix, name.text, scope)
        ? { kind: 'parameter', name: name.text }
        : selectType(prefix, name);
    }
    case Tag.This:
    case Tag.QualifiedThis:
      return thisType(trees, tree, scope, read);
    default:
      return undefined;
  }
}

const singleton = (path: Path): LibraryType => ({ kind: 'singleton', path });

function isRoot(trees: Trees, tree: Tree): boolean {
  return tree.tag === Tag.TermRefPackage && ROOT_NAMES.includes(trees.nameOf(tree).text);
}

function parameterType(trees: Trees, scope: Scope, key: string): LibraryType {
  const name = scope.typeName(key);
  trees.charge(name ?? '');
  return name === undefined ? UNKNOWN : { kind: 'parameter', name };
}

function isClassParameter(prefix: LibraryType, name: string, scope: Scope): boolean {
  if (prefix.kind !== 'singleton' || prefix.path.kind !== 'this') return false;
  const { className } = prefix.path;
  return scope.classes.find((each) => each.name === className)?.typeParameters.has(name) ?? false;
}

/** The members of a package object count as those of its package. */
function ownerPath(path: Path): Path {
  return path.kind === 'term' && isPackageObject(path.name) ? path.prefix : path;
}

function selectTerm(prefix: LibraryType, name: string): LibraryType {
  return prefix.kind === 'singleton' ? singleton({ kind: 'term', prefix: ownerPath(prefix.path), name }) : UNKNOWN;
}

function selectType(prefix: LibraryType, { text, kind }: Name): LibraryType {
  if (kind === 'objectClass') return selectTerm(prefix, text);
  if (prefix.kind === 'singleton') return asInSource(ownerPath(prefix.path), text);
  return prefix.kind === 'unknown' ? UNKNOWN : { kind: 'projection', prefix, name: text };
}

/** An object's `this` is the object. Outside a class, or where a namesake hides it, its `this` is any instance. */
function thisType(trees: Trees, tree: Tree, scope: Scope, read: ReadPrefix): LibraryType {
  const link = trees.at(tree.content, tree.end);
  // The `this` of a refinement links to the tree that it is part of.
  if (link.tag === Tag.SharedType && trees.target(link).tag === Tag.RefinedTree) return UNKNOWN;
  const reference = trees.unshared(link);
  const type = read(reference);
  if (type.kind !== 'member' && type.kind !== 'projection') return type;
  const enclosing = scope.classes.find(({ name }) => name === type.name);
  const isOther = reference.tag === Tag.TypeRefSymbol && reference.number !== enclosing?.address;
  return enclosing && !isOther ? singleton({ kind: 'this', className: type.name }) : type;
}
