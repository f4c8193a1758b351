// Reads classes, traits and objects with their members.
import { groupBy } from '../../model/collections';
import type { Declaration, LibraryType, TemplateDeclaration, TypeDeclaration, ValueDeclaration } from '../declarations';
import { corrupt } from './cursor';
import { definitionAt, has, modifiersOf, termModifiers, type Definition } from './definition';
import { withExportedDefaults } from './exported-defaults';
import { CONSTRUCTOR, readMethod } from './methods';
import { isPackageObject } from './references';
import { Tag } from './tags';
import type { Tree } from './trees';
import { declaredParameter, definitionOf, typeParameters } from './type-parameters';
import type { TypeReader } from './types';

const DEEPEST_CLASS = 64;
const DEFINITIONS: ReadonlySet<number> = new Set([Tag.ValDef, Tag.DefDef, Tag.TypeDef, Tag.Parameter]);

/** The declarations among the statements of a package or a template. */
export function readMembers(reader: TypeReader, statements: readonly Tree[]): Declaration[] {
  const definitions = statements
    .filter(({ tag }) => DEFINITIONS.has(tag))
    .map((tree) => definitionAt(reader.trees, tree));
  // An object is a value and a class. The value has the modifiers, and the class all else.
  const objects = new Map(definitions.filter(isObjectValue).map((value) => [value.name.text, value]));
  const forwarders = forwardersWithDefaults(reader, definitions);
  return definitions.filter(isDeclared).flatMap((definition) => {
    if (definition.tree.tag !== Tag.TypeDef) return forwarders.get(definition) ?? readTerm(reader, definition);
    if (definition.type.tag !== Tag.Template) return readTypeMember(reader, definition);
    const value = has(definition, Tag.Object) ? objects.get(definition.name.text) : undefined;
    const template = readTemplate(reader, definition, value ?? definition);
    // The compiler makes a companion to hold the defaults of a constructor, or the methods of a value class.
    return value && has(value, Tag.Synthetic) && template.members.length === 0 ? [] : template;
  });
}

/** The exported methods that have a name for which there are getters of defaults. */
function forwardersWithDefaults(reader: TypeReader, definitions: readonly Definition[]): Map<Definition, Declaration> {
  const exported = definitions.filter((each) => each.tree.tag === Tag.DefDef && has(each, Tag.Exported));
  const result = new Map<Definition, Declaration>();
  for (const namesakes of groupBy(exported, ({ name }) => name.text).values()) {
    const getters = namesakes.flatMap((each) =>
      each.name.index === undefined ? [] : { index: each.name.index, method: readMethod(reader, each) },
    );
    if (getters.length === 0) continue;
    const forwarders = namesakes.filter(isDeclared);
    // Each forwarder is compared with each getter.
    const size = namesakes.reduce((sum, { tree }) => sum + tree.end - tree.start, 0);
    reader.trees.spend(getters.length * size);
    const methods = withExportedDefaults(
      forwarders.map((each) => readMethod(reader, each)),
      getters,
    );
    forwarders.forEach((each, index) => methods[index] && result.set(each, methods[index]));
  }
  return result;
}

const isObjectValue = (definition: Definition): boolean =>
  definition.tree.tag === Tag.ValDef && has(definition, Tag.Object);

function isDeclared(definition: Definition): boolean {
  const { tree, name } = definition;
  if (name.kind === 'defaultGetter' || name.kind === 'internal' || has(definition, Tag.Invisible)) return false;
  if (tree.tag === Tag.TypeDef || name.text === CONSTRUCTOR) return true;
  const isSetter = tree.tag === Tag.DefDef && has(definition, Tag.FieldAccessor) && name.text.endsWith('_=');
  return !isSetter && !isObjectValue(definition) && !has(definition, Tag.Private) && !has(definition, Tag.Artifact);
}

function readTerm(reader: TypeReader, definition: Definition): Declaration {
  const { tree, name, parameters, hasBody } = definition;
  // The forwarder of an exported object or value is a method that may be part of a path.
  const isStable = has(definition, Tag.Stable) && parameters.length === 0 && name.text !== CONSTRUCTOR;
  if (tree.tag === Tag.DefDef && !isStable) return readMethod(reader, definition);
  return {
    kind: has(definition, Tag.Mutable) ? 'var' : 'val',
    name: name.text,
    ...termModifiers(reader, definition, !hasBody && tree.tag !== Tag.Parameter),
    type: reader.type(definition.type),
  } satisfies ValueDeclaration;
}

function readTypeMember(reader: TypeReader, definition: Definition): TypeDeclaration {
  const { parameters, ...sides } = definitionOf(reader, definition.type);
  return {
    kind: 'type',
    name: definition.name.text,
    ...modifiersOf(reader, definition),
    typeParameters: parameters,
    ...sides,
  };
}

function readTemplate(outer: TypeReader, definition: Definition, modified: Definition): TemplateDeclaration {
  const { trees, scope } = outer;
  if (scope.classes.length > DEEPEST_CLASS) corrupt('its classes are nested too deeply');
  const kind = has(definition, Tag.Object) ? 'object' : has(definition, Tag.Trait) ? 'trait' : 'class';
  const { text } = definition.name;
  const name = kind === 'object' && scope.classes.length === 0 && isPackageObject(text) ? 'package' : text;
  const parts = templateParts(trees.children(definition.type));
  const declared = parts.typeParameters.map((tree) => declaredParameter(trees, tree));
  // Nothing refers to an object's `this` by that name, and its companion may have to.
  const reader = outer.inside(scope.insideClass(definition.tree, kind === 'object' ? '' : name, declared));
  const primary = kind === 'object' || !parts.primary ? undefined : definitionAt(trees, parts.primary);
  const self = kind === 'object' || !parts.self ? undefined : reader.type(trees.first(parts.self));
  // The conversion of an implicit class, and the method of a given one, are members beside it.
  const except = kind === 'object' ? [Tag.Opaque, Tag.Lazy, Tag.Final] : [Tag.Opaque, Tag.Implicit, Tag.Given];
  return {
    kind,
    name,
    ...modifiersOf(outer, modified, [...except, Tag.Transparent]),
    typeParameters: typeParameters(reader, declared),
    primary: primary && readMethod(reader, primary),
    parents: parts.parents.map((parent) => reader.instantiated(parent)),
    self: self && !isOwnType(self, name, declared) ? self : undefined,
    members: readMembers(reader, [...parts.fields, ...parts.statements]),
  };
}

interface TemplateParts {
  readonly typeParameters: readonly Tree[];
  readonly fields: readonly Tree[];
  readonly parents: readonly Tree[];
  readonly self: Tree | undefined;
  readonly primary: Tree | undefined;
  readonly statements: readonly Tree[];
}

/** The header ends with the primary constructor, or with a mark in its place. */
function templateParts(children: readonly Tree[]): TemplateParts {
  const end = children.findIndex(({ tag }) => tag === Tag.DefDef || tag === Tag.SplitClause);
  if (end < 0) corrupt('a class has no constructor');
  const header = children.slice(0, end);
  return {
    typeParameters: header.filter(({ tag }) => tag === Tag.TypeParameter),
    fields: header.filter(({ tag }) => tag === Tag.Parameter),
    parents: header.filter(({ tag }) => tag !== Tag.TypeParameter && tag !== Tag.Parameter && tag !== Tag.SelfDef),
    self: header.find(({ tag }) => tag === Tag.SelfDef),
    primary: children[end]?.tag === Tag.DefDef ? children[end] : undefined,
    statements: children.slice(end + 1),
  };
}

/** A class has itself for a self type if it only names its `this`, or has opaque types, which then refine it. */
function isOwnType(self: LibraryType, name: string, parameters: readonly { name: string }[]): boolean {
  const [only, ...others] = self.kind === 'intersection' ? self.parts : [self];
  if (!only || others.length > 0) return false;
  const { base, args } = only.kind === 'applied' ? only : { base: only, args: [] };
  return (
    base.kind === 'member' &&
    base.name === name &&
    args.every((type, index) => type.kind === 'parameter' && type.name === parameters[index]?.name)
  );
}
