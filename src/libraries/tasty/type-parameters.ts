// Type parameters, bounds and lambdas. TASTy writes `F[A] <: B` as `F <: [A] =>> B`, which is undone here.
import type { LibraryType, TypeParameter } from '../declarations';
import { corrupt } from './cursor';
import { isMember, UNKNOWN } from './known-types';
import { keyOf, type Binding } from './scope';
import { isModifier, Tag } from './tags';
import type { Tree, Trees } from './trees';
import type { TypeDefinition, TypeReader } from './types';

type Variance = TypeParameter['variance'];

/** A type parameter whose bounds are yet to be read, since they may mention its neighbours. */
export interface DeclaredParameter extends Binding {
  readonly variance: Variance;
  readonly bounds: Tree;
}

interface Lambda {
  readonly declared: readonly DeclaredParameter[];
  readonly body: Tree;
}

const varianceOf = (tag: number): Variance => (tag === Tag.Covariant ? '+' : tag === Tag.Contravariant ? '-' : '');

export function declaredParameter(trees: Trees, tree: Tree): DeclaredParameter {
  const [bounds = corrupt('a type parameter has no bounds'), ...modifiers] = trees.children(tree);
  const variance = modifiers.map(({ tag }) => varianceOf(tag)).find(Boolean) ?? '';
  return { key: keyOf(tree.start), name: trees.nameOf(tree).text, variance, bounds };
}

/** `reader` has the parameters in scope. */
export function typeParameters(reader: TypeReader, declared: readonly DeclaredParameter[]): TypeParameter[] {
  return declared.map(({ name, variance, bounds }) => {
    const { parameters, lower, upper, alias } = definitionOf(reader, bounds);
    // Where nothing but a name follows, nothing can mention it.
    const own = parameters.every(isBare) && !lower && !upper && !alias ? parameters.map(withoutMadeUpName) : parameters;
    return { name, variance, parameters: own, lower: lower ?? alias, upper: upper ?? alias };
  });
}

const isBare = ({ lower, upper, parameters }: TypeParameter): boolean => !lower && !upper && parameters.every(isBare);

/** The compiler numbers each `_`. */
function withoutMadeUpName(parameter: TypeParameter): TypeParameter {
  return /^_\$\d+$/.test(parameter.name) ? { ...parameter, name: '_' } : parameter;
}

/** Reads the right side of a type member or a type parameter. */
export function definitionOf(outer: TypeReader, written: Tree): TypeDefinition {
  if (outer.isTooDeep) return { parameters: [], alias: UNKNOWN };
  const reader = outer.deeper();
  const tree = reader.trees.unshared(written);
  if (isBounds(tree)) return boundsOf(reader, tree);
  const lambda = lambdaOf(reader, tree);
  if (!lambda) return { parameters: [], alias: reader.type(tree) };
  const inner = reader.inside(reader.scope.withTypes(lambda.declared));
  const parameters = typeParameters(inner, lambda.declared);
  if (!isBounds(lambda.body)) return { parameters, alias: inner.type(lambda.body) };
  return { ...plainBounds(inner, boundTrees(reader.trees, lambda.body)), parameters };
}

const isBounds = ({ tag }: Tree): boolean => tag === Tag.BoundsTree || tag === Tag.BoundsType;

interface BoundTrees {
  readonly lower?: Tree | undefined;
  readonly upper?: Tree | undefined;
  readonly alias?: Tree | undefined;
  readonly variances: readonly Variance[];
}

function boundTrees(trees: Trees, tree: Tree): BoundTrees {
  const children = trees.children(tree);
  const variances = children.filter(({ tag }) => isModifier(tag)).map(({ tag }) => varianceOf(tag));
  const [first, second, third] = children.filter(({ tag }) => !isModifier(tag)).map((each) => trees.unshared(each));
  if (tree.tag === Tag.BoundsType && !second) return { alias: first, variances };
  // An opaque type with bounds has its right side as the third.
  return { lower: first, upper: second ?? first, alias: third, variances };
}

export function boundsOf(reader: TypeReader, tree: Tree): TypeDefinition {
  const sides = boundTrees(reader.trees, tree);
  const main = sides.upper ?? sides.alias;
  const lambda = main && lambdaOf(reader, main);
  if (!lambda) return plainBounds(reader, sides);
  const declared = lambda.declared.map((each, index) => ({
    ...each,
    variance: sides.variances[index] ?? each.variance,
  }));
  const inner = reader.inside(reader.scope.withTypes(declared));
  const applied = (side: Tree | undefined): LibraryType | undefined =>
    side && (side === main ? inner.type(lambda.body) : appliedTo(inner, side, declared));
  return definition(typeParameters(inner, declared), applied(sides.lower), applied(sides.upper), applied(sides.alias));
}

/** A type constructor with these parameters for its arguments. */
function appliedTo(reader: TypeReader, tree: Tree, parameters: readonly Binding[]): LibraryType {
  const lambda = lambdaOf(reader, tree);
  if (lambda) {
    const copies = lambda.declared.map(({ key, name }, index) => ({ key, name: parameters[index]?.name ?? name }));
    return reader.inside(reader.scope.withCopies(copies)).type(lambda.body);
  }
  const base = reader.type(tree);
  if (base.kind === 'unknown' || isMember(base, 'scala', 'Nothing')) return base;
  return { kind: 'applied', base, args: parameters.map(({ name }) => ({ kind: 'parameter', name })) };
}

function plainBounds(reader: TypeReader, { lower, upper, alias }: BoundTrees): TypeDefinition {
  return definition([], lower && reader.type(lower), upper && reader.type(upper), alias && reader.type(alias));
}

function definition(
  parameters: readonly TypeParameter[],
  lower: LibraryType | undefined,
  upper: LibraryType | undefined,
  alias: LibraryType | undefined,
): TypeDefinition {
  return {
    parameters,
    lower: isMember(lower, 'scala', 'Nothing') ? undefined : lower,
    upper: isMember(upper, 'scala', 'Any') ? undefined : upper,
    alias,
  };
}

/** The compiler expands `List` to `[A] =>> List[A]`. This gives `List` again. */
export function lambdaType(reader: TypeReader, tree: Tree): LibraryType {
  const lambda = lambdaOf(reader, tree);
  if (!lambda) return UNKNOWN;
  const { declared } = lambda;
  const inner = reader.inside(reader.scope.withTypes(declared));
  const body = inner.type(lambda.body);
  const isParameter = (type: LibraryType, name?: string): boolean => type.kind === 'parameter' && type.name === name;
  const isExpanded =
    body.kind === 'applied' &&
    body.args.length === declared.length &&
    body.args.every((type, index) => isParameter(type, declared[index]?.name)) &&
    (body.base.kind === 'member' || body.base.kind === 'parameter') &&
    !declared.some(({ name }) => isParameter(body.base, name));
  return isExpanded ? body.base : { kind: 'lambda', parameters: typeParameters(inner, declared), body };
}

function lambdaOf({ trees, scope }: TypeReader, tree: Tree): Lambda | undefined {
  if (tree.tag === Tag.LambdaTree) {
    const children = trees.children(tree);
    const body = trees.unshared(children.pop() ?? corrupt('a lambda has no body'));
    return { declared: children.map((child) => declaredParameter(trees, child)), body };
  }
  if (tree.tag !== Tag.LambdaType) return undefined;
  const body = trees.at(tree.content, tree.end);
  const declared: DeclaredParameter[] = [];
  for (let position = body.end; position < tree.end;) {
    const bounds = trees.at(position, tree.end);
    const cursor = trees.cursor(bounds.end, tree.end);
    let name = trees.name(cursor.natural()).text;
    // The compiler made this lambda, perhaps by putting an outer parameter of the same name into it.
    while (scope.hasTypeNamed(name)) trees.charge((name += '$'));
    declared.push({ key: keyOf(tree.start, declared.length), name, variance: '', bounds });
    position = cursor.position;
  }
  return { declared, body: trees.unshared(body) };
}
