// A definition's annotations, by the names of their classes.
import type { Annotation } from '../../model/header';
import { type Definition, Modifier, type SourceFile, has } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { declaredNames, simpleName } from '../names/simple-names';

/** The simple name that is written, and those that an import or an alias in the file may make it stand for. */
function classNamesOf(file: SourceFile, written: string): string[] {
  const name = simpleName(written);
  const aliased = file.aliases.flatMap((alias) =>
    alias.kind === 'type' && alias.name === name ? simpleName(headerOf(alias).result?.text ?? name) : [],
  );
  return [name, ...aliased].flatMap((each) => declaredNames(file, each));
}

/** `wanted` is the simple name of a class, or a pattern for such names. */
export function annotationsNamed(definition: Definition, wanted: string | RegExp): Annotation[] {
  if (!has(definition, Modifier.Annotated)) return [];
  const isWanted = (name: string): boolean => (typeof wanted === 'string' ? name === wanted : wanted.test(name));
  return headerOf(definition).annotations.filter(({ name }) => classNamesOf(definition.file, name).some(isWanted));
}
