// The tables name classes, not their aliases. A look-up then opens fewer stubs, and the prefilter can trust a name.
import type { Declaration, LibraryType, Path, TypeParameter } from '../../src/libraries/declarations';
import { Finder } from './finder';
import { isTemplate, type Layer } from './layer';
import { mapHeader, mapParts, substitution } from './map-types';

/** `below` has the other layers that this one's types may be declared in. */
export function withoutAliases(layer: Layer, below: readonly Layer[]): Layer {
  const finder = new Finder([layer, ...below]);
  const expandIn = (declaration: Declaration): Declaration => {
    const expanded = mapHeader(declaration, (type) => expand(type, finder, declaration));
    return isTemplate(expanded) ? { ...expanded, members: expanded.members.map(expandIn) } : expanded;
  };
  return new Map([...layer].map(([key, declarations]) => [key, declarations.map(expandIn)]));
}

function expand(written: LibraryType, finder: Finder, from: Declaration): LibraryType {
  const again = (part: LibraryType): LibraryType => expand(part, finder, from);
  const type = withDirectPath(written, finder, from);
  const expansion = rightSide(type, finder, from);
  return expansion ? again(expansion) : mapParts(type, again);
}

/** `scala.Nil` is only a value that stands for the object `immutable.Nil`. */
function withDirectPath(type: LibraryType, finder: Finder, from: Declaration): LibraryType {
  const direct = (path: Path): Path => {
    if (path.kind !== 'term') return path;
    const named = finder.term(path, from)?.declaration;
    const isStandIn = named?.kind === 'val' && named.type.kind === 'singleton' && !dependsOnInstance(named.type);
    return isStandIn ? direct(named.type.path) : { ...path, prefix: direct(path.prefix) };
  };
  if (type.kind === 'applied') return { ...type, base: withDirectPath(type.base, finder, from) };
  if (type.kind === 'singleton') return { ...type, path: direct(type.path) };
  return type.kind === 'member' ? { ...type, prefix: direct(type.prefix) } : type;
}

function rightSide(mention: LibraryType, finder: Finder, from: Declaration): LibraryType | undefined {
  const named = mention.kind === 'applied' ? mention.base : mention;
  const { declaration, inherit } = (named.kind === 'member' ? finder.type(named, from) : undefined) ?? {};
  if (declaration?.kind !== 'type' || declaration.modifiers.includes('opaque')) return undefined;
  const { alias, typeParameters } = declaration;
  if (!alias || alias.kind === 'unknown' || (inherit && dependsOnInstance(alias))) return undefined;
  // The own parameters of an inherited alias get names that no class has, so that inheriting leaves them alone.
  const own = typeParameters.map((parameter) => (inherit ? { ...parameter, name: `${parameter.name}$` } : parameter));
  const renamed = substitution(
    typeParameters,
    own.map(({ name }) => ({ kind: 'parameter', name })),
  )(alias);
  const body = inherit?.(renamed) ?? renamed;
  if (mention.kind === 'applied' && own.length > 0) return substitution(own, mention.args)(body);
  if (mention.kind === 'applied') return { ...mention, base: body };
  return own.length === 0 ? body : (constructorPassed(own, body) ?? { kind: 'lambda', parameters: own, body });
}

/** `immutable.List`, for `type List[A] = immutable.List[A]`. */
function constructorPassed(parameters: readonly TypeParameter[], alias: LibraryType): LibraryType | undefined {
  if (alias.kind !== 'applied' || alias.args.length !== parameters.length) return undefined;
  const isInOrder = alias.args.every((arg, i) => arg.kind === 'parameter' && arg.name === parameters[i]?.name);
  return isInOrder ? alias.base : undefined;
}

function dependsOnInstance(type: LibraryType): boolean {
  const startsAtThis = (path: Path): boolean =>
    path.kind === 'term' ? startsAtThis(path.prefix) : path.kind === 'this';
  let depends =
    type.kind === 'member' ? startsAtThis(type.prefix) : type.kind === 'singleton' && startsAtThis(type.path);
  mapParts(type, (part) => {
    depends ||= dependsOnInstance(part);
    return part;
  });
  return depends;
}
