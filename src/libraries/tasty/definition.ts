// Cuts the tree of a definition into its parts, and reads its modifiers and annotations.
import type { LibraryModifier } from '../declarations';
import { corrupt } from './cursor';
import { isMember } from './known-types';
import type { Name } from './names';
import { isPackageObject } from './references';
import { isModifier, Tag } from './tags';
import type { Tree, Trees } from './trees';
import type { TypeReader } from './types';

export interface Definition {
  readonly tree: Tree;
  readonly name: Name;
  /** A method's parameters, with the marks between their clauses. */
  readonly parameters: readonly Tree[];
  /** The type of a value, the result of a method, the right side of a type or the template of a class. */
  readonly type: Tree;
  readonly hasBody: boolean;
  readonly modifiers: readonly Tree[];
}

const IN_CLAUSES: ReadonlySet<number> = new Set([Tag.TypeParameter, Tag.Parameter, Tag.EmptyClause, Tag.SplitClause]);

export function definitionAt(trees: Trees, tree: Tree): Definition {
  const children = trees.children(tree);
  const typeIndex = children.findIndex(({ tag }) => !IN_CLAUSES.has(tag));
  const type = children[typeIndex] ?? corrupt('a definition has no type');
  const rest = children.slice(typeIndex + 1);
  const modifiers = rest.filter(({ tag }) => isModifier(tag));
  const parameters = children.slice(0, typeIndex);
  return { tree, name: trees.nameOf(tree), parameters, type, hasBody: rest.length > modifiers.length, modifiers };
}

export function has({ modifiers }: Definition, tag: number): boolean {
  return modifiers.some((modifier) => modifier.tag === tag);
}

const MODIFIERS: ReadonlyMap<number, LibraryModifier> = new Map([
  [Tag.Override, 'override'],
  [Tag.Private, 'private'],
  [Tag.PrivateQualified, 'private'],
  [Tag.Protected, 'protected'],
  [Tag.ProtectedQualified, 'protected'],
  [Tag.Final, 'final'],
  [Tag.Sealed, 'sealed'],
  [Tag.Abstract, 'abstract'],
  [Tag.Implicit, 'implicit'],
  [Tag.Given, 'implicit'],
  [Tag.Lazy, 'lazy'],
  [Tag.Transparent, 'transparent'],
  [Tag.Inline, 'inline'],
  [Tag.Macro, 'macro'],
  [Tag.Opaque, 'opaque'],
  [Tag.Case, 'case'],
]);

export interface Modifiers {
  readonly modifiers: readonly LibraryModifier[];
  readonly within: string | undefined;
}

/** Some tags have a second use inside the compiler, so the caller says which to leave out. */
export function modifiersOf(reader: TypeReader, definition: Definition, except: readonly number[] = []): Modifiers {
  const kept = definition.modifiers.flatMap(({ tag }) => (except.includes(tag) ? [] : (MODIFIERS.get(tag) ?? [])));
  const qualified = definition.modifiers.find(
    ({ tag }) => tag === Tag.PrivateQualified || tag === Tag.ProtectedQualified,
  );
  return { modifiers: [...new Set(kept)], within: qualified && qualifierName(reader, reader.trees.first(qualified)) };
}

/** For a value or a method. On those, the tag for `abstract` is part of `abstract override`, which has a body. */
export function termModifiers(reader: TypeReader, definition: Definition, isAbstract: boolean): Modifiers {
  const { modifiers, within } = modifiersOf(reader, definition, [Tag.Abstract, Tag.Case]);
  return { modifiers: isAbstract ? [...modifiers, 'abstract'] : modifiers, within };
}

function qualifierName(reader: TypeReader, qualifier: Tree): string | undefined {
  const type = reader.type(qualifier);
  if (type.kind !== 'singleton') return 'name' in type ? type.name : undefined;
  const path = type.path.kind === 'term' && isPackageObject(type.path.name) ? type.path.prefix : type.path;
  return path.kind === 'package' ? path.name.split('.').at(-1) : 'name' in path ? path.name : undefined;
}

export function targetNameOf(reader: TypeReader, { modifiers }: Definition): string | undefined {
  const { trees } = reader;
  const annotation = modifiers.find(
    (each) => each.tag === Tag.Annotation && isMember(reader.type(trees.first(each)), 'scala.annotation', 'targetName'),
  );
  const call = annotation && trees.second(annotation);
  if (call?.tag !== Tag.Apply) return undefined;
  const argument = trees.second(call);
  return argument.tag === Tag.StringConstant ? trees.nameOf(argument).text : undefined;
}
