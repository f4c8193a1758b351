// The types that mean something to the reader itself.
import { type LibraryType, type Path, packageMember } from '../declarations';

export const UNKNOWN: LibraryType = { kind: 'unknown' };

/** A package that the source selected, as in `scala.annotation`, looks like an object. So both are spelled alike. */
function dotted(path: Path): string | undefined {
  if (path.kind === 'package') return path.name;
  const prefix = path.kind === 'term' ? dotted(path.prefix) : undefined;
  return path.kind === 'term' && prefix !== undefined ? `${prefix}.${path.name}` : undefined;
}

export function isMember(type: LibraryType | undefined, packageName: string, name: string): boolean {
  return type?.kind === 'member' && type.name === name && dotted(type.prefix) === packageName;
}

/** Replaces the names that only the compiler has by what source would write. */
export function asInSource(prefix: Path, name: string): LibraryType {
  if (name === '<FromJavaObject>') return packageMember('java.lang', 'Object');
  // With capture checking, `A => B` is an alias of this name.
  const isImpure = prefix.kind === 'package' && prefix.name === 'scala' && /^Impure(Context)?Function\d+$/.test(name);
  return { kind: 'member', prefix, name: isImpure ? name.slice('Impure'.length) : name };
}

export function applied(base: LibraryType, args: readonly LibraryType[]): LibraryType {
  if (base.kind === 'unknown' || args.length === 0) return base;
  if (isMember(base, 'scala', '&')) return intersection(args);
  if (isMember(base, 'scala', '|')) return union(args);
  return { kind: 'applied', base, args };
}

export function intersection(types: readonly LibraryType[]): LibraryType {
  const parts = types.flatMap((type) => (type.kind === 'intersection' && !type.refines ? type.parts : [type]));
  return { kind: 'intersection', parts };
}

export function union(types: readonly LibraryType[]): LibraryType {
  return { kind: 'union', parts: types.flatMap((type) => (type.kind === 'union' ? type.parts : [type])) };
}

/** A polymorphic function is a refined `PolyFunction`. It erases to a function, so its parent alone would mislead. */
export function refined(parent: LibraryType, names: readonly string[]): LibraryType {
  if (parent.kind === 'unknown' || isMember(parent, 'scala', 'PolyFunction')) return UNKNOWN;
  if (parent.kind !== 'intersection') return { kind: 'intersection', parts: [parent], refines: names };
  return { ...parent, refines: [...(parent.refines ?? []), ...names] };
}
