// The files in which to look for calls. Those of `apply`, `update` and the methods of a `for` spell no method's name.
import { distinct } from '../../model/collections';
import {
  type Definition,
  Modifier,
  type SourceFile,
  definitionAt,
  enclosingTemplate,
  has,
  isPrivate,
  isTemplate,
  outwardsFrom,
} from '../../model/outline';
import { tokensNamed } from '../../syntax/bodies/mentions';
import { headerOf } from '../../syntax/headers';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { hasExports } from '../methods/exported';
import { descendantsOf } from '../methods/families';
import { type View, perView } from '../project';

/** With more words to follow, nearly every file has one. */
const MAX_WORDS = 100;

const isBuiltIn = (view: View, { scala }: SourceFile): boolean => !scala.known || scala.versions.includes(view.version);

export const builtFiles = (view: View): SourceFile[] => view.project.files.filter((file) => isBuiltIn(view, file));

export function filesWith(view: View, name: string): SourceFile[] {
  return view.project.names.filesWith(name).filter((file) => isBuiltIn(view, file));
}

/** A template and its subclasses; for an implicit class, the object that is imported to get at it. */
function namedFor(view: View, owner: Definition): Definition[] {
  return [owner, ...descendantsOf(view, owner)].map((each) =>
    has(each, Modifier.Implicit) && each.kind === 'class' ? (enclosingTemplate(each.parent) ?? each) : each,
  );
}

export function filesNaming(view: View, owner: Definition): SourceFile[] {
  return distinct(namedFor(view, owner).flatMap(({ name, file }) => (name === '' ? file : filesWith(view, name))));
}

/** The words by which other files get at what is mentioned at an offset, through the type of a member or a class. */
function wordsCarrying(file: SourceFile, offset: number): string[] {
  const around = [...outwardsFrom(definitionAt(file, offset))];
  return around.flatMap((definition) => {
    const { kind, name, parent, headerEnd } = definition;
    if (kind === 'import' || parent?.kind === 'block' || isPrivate(definition)) return [];
    const isInHeader = offset < headerEnd;
    if (isTemplate(definition)) {
      const parameters = isInHeader ? headerOf(definition).lists.flatMap((list) => list.parameters) : [];
      const own = parameters.filter(({ start, end }) => start <= offset && offset < end);
      return isInHeader || hasExports(definition) ? [name, ...own.map((each) => each.name)] : [];
    }
    const isMember = ['def', 'val', 'var', 'given', 'type'].includes(kind);
    if (!isMember || !(isInHeader || kind === 'type' || !headerOf(definition).result)) return [];
    // These are used without their names.
    const isUnspelt = name === 'apply' || name === 'unapply' || kind === 'given' || has(definition, Modifier.Implicit);
    return isUnspelt ? [enclosingTemplate(parent)?.name ?? name] : [name];
  });
}

/** The files that may hold an instance of a template: they name it, or something whose type has it, and so on. */
export const filesHolding = perView((view, owner: Definition): readonly SourceFile[] => {
  const files = new Set(filesNaming(view, owner));
  const words = new Set(namedFor(view, owner).map(({ name }) => name));
  for (const word of words) {
    if (words.size > MAX_WORDS) return builtFiles(view);
    for (const name of word === '' ? [] : view.project.java.classesMentioning(word)) words.add(name);
    for (const file of word === '' ? [] : filesWith(view, word)) {
      files.add(file);
      const tokens = tokensOf(file);
      const carry = (token: number): string[] => wordsCarrying(file, tokens.start(token));
      for (const next of view.project.guarded(file, () => tokensNamed(tokens, word).flatMap(carry)) ?? [])
        words.add(next);
    }
  }
  return [...files];
});
