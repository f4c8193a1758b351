// The lines of stdlib/names.txt, which say where the tables have a simple name. standard-table.ts describes them.
import type { Declaration, LibraryType } from '../../src/libraries/declarations';
import { isTemplate, isType, type Layer, partsOfKey } from './layer';

export function indexLines(layerName: string, layer: Layer): string[] {
  return [...layer].flatMap(([key, declarations]) => {
    const { packageName, name } = partsOfKey(key);
    const members = declarations.flatMap((outer) => {
      const staticIn = layerName === 'jdk' && outer.kind === 'object' ? outer.name : '';
      return memberTypesOf(outer).map((each) => [
        each.name,
        layerName,
        each.kind === 'type' ? 'type' : 'class',
        staticIn,
      ]);
    });
    return [[name, layerName, 'top', packageName], ...members].map((fields) => fields.join('\t'));
  });
}

function memberTypesOf(outer: Declaration): Declaration[] {
  if (!isTemplate(outer)) return [];
  return outer.members.flatMap((member) => [
    ...(isType(member) && !isAliasOfNamesake(member) ? [member] : []),
    ...memberTypesOf(member),
  ]);
}

function isAliasOfNamesake(declaration: Declaration): boolean {
  const nameOf = (type: LibraryType | undefined): string | undefined =>
    type?.kind === 'applied' ? nameOf(type.base) : type?.kind === 'member' ? type.name : undefined;
  return declaration.kind === 'type' && nameOf(declaration.alias) === declaration.name;
}
