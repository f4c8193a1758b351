// One file of stdlib/ while it is being made: the declarations of each top-level name.
import type { Declaration, TemplateDeclaration } from '../../src/libraries/declarations';

/** By `keyOf`. A package object, with Scala 3's top-level definitions, is the one object under the name `package`. */
export type Layer = ReadonlyMap<string, readonly Declaration[]>;

export const keyOf = (packageName: string, name: string): string => `${packageName}\t${name}`;

export function partsOfKey(key: string): { packageName: string; name: string } {
  const [packageName = '', name = ''] = key.split('\t');
  return { packageName, name };
}

export function isTemplate(declaration: Declaration): declaration is TemplateDeclaration {
  return declaration.kind === 'class' || declaration.kind === 'trait' || declaration.kind === 'object';
}

export function isType({ kind }: Declaration): boolean {
  return kind === 'class' || kind === 'trait' || kind === 'type';
}
