// Keeps what code outside a library can name, and whatever that mentions, so that no ancestry has a gap.
import type { Declaration, LibraryType, Path } from '../../src/libraries/declarations';
import { Finder } from './finder';
import { isTemplate, type Layer, partsOfKey } from './layer';
import { mapHeader, mapParts } from './map-types';

export function visiblePart(layer: Layer, isExported: (packageName: string) => boolean): Layer {
  const finder = new Finder([layer]);
  const kept = new Set<Declaration>();
  const keep = (declaration: Declaration | undefined): void => {
    if (declaration) kept.add(declaration);
  };
  for (const [key, declarations] of layer)
    if (isExported(partsOfKey(key).packageName)) declarations.filter(isVisible).forEach(keep);
  // The loop also visits what it adds.
  for (const declaration of kept) {
    const keepPath = (path: Path): void => {
      keep(finder.term(path, declaration)?.declaration);
      if (path.kind === 'term') keepPath(path.prefix);
    };
    const keepMentioned = (type: LibraryType): LibraryType => {
      keep(finder.type(type, declaration)?.declaration);
      if (type.kind === 'member') keepPath(type.prefix);
      return mapParts(type, keepMentioned);
    };
    keep(finder.ownerOf(declaration));
    mapHeader(declaration, keepMentioned);
    if (isTemplate(declaration)) declaration.members.filter(isVisible).forEach(keep);
  }

  const prune = (declarations: readonly Declaration[]): Declaration[] =>
    declarations
      .filter((each) => kept.has(each))
      .map((each) => (isTemplate(each) ? { ...each, members: prune(each.members) } : each))
      .filter((each) => !isHolderOfNothing(each));
  return new Map([...layer].map(([key, each]) => [key, prune(each)] as const).filter(([, each]) => each.length > 0));
}

/** A name with `$` is a compiler's own, but for the identity that implicit searches find. The tables are ASCII. */
function isVisible({ name, modifiers }: Declaration): boolean {
  return !modifiers.includes('private') && (/^[!-#%-~]+$/.test(name) || name === '$conforms');
}

/** The object for a Java class's statics, which alone has no parents, if all of them are private. */
function isHolderOfNothing(declaration: Declaration): boolean {
  return declaration.kind === 'object' && declaration.parents.length + declaration.members.length === 0;
}
