// A structural type finds a method by its name and signature, and no call through one can be tied to a class.
import { type Finding, type Location, locate } from '../model/finding';
import type { FormId } from '../model/ids';
import { definitionAt } from '../model/outline';
import { enumerate, showPlace } from '../model/wording';
import { type Project, Token, perView, tokensNamed, tokensOf } from '../semantics';

const LOOK_BACK = 40;
const CHANGE_SIGNATURES: readonly FormId[] = ['target-name', 'dummy-implicit', 'magnet', 'typeclass'];

/** It spares making tokens of the files that only call the method. */
function mayDefine(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (/(?:def|\*\/)\s*`?$/.test(text.slice(Math.max(at - LOOK_BACK, 0), at))) return true;
  return false;
}

/** The outline has every `def` but those inside a type. */
const refinementsNamed = perView(({ project }, name: string): Location[] =>
  project.names
    .filesWith(name)
    .filter(({ text }) => mayDefine(text, name))
    .flatMap((file) => {
      const tokens = tokensOf(file);
      return tokensNamed(tokens, name)
        .filter((at) => tokens.kind(at - 1) === Token.Def)
        .map((at) => locate(file, tokens.span(at)))
        .filter(({ start }) => {
          const around = definitionAt(file, start);
          return around.nameStart !== start && (around.kind === 'type' || start < around.headerEnd);
        });
    }),
);

export function structuralNotes(project: Project, { at, name }: Finding, form: FormId): string[] {
  const places = CHANGE_SIGNATURES.includes(form) ? refinementsNamed(project.mainViewOf(at.file), name) : [];
  return places.length > 0
    ? [`a structural type that asks for \`${name}\` may no longer find it: ${enumerate(places.map(showPlace))}`]
    : [];
}
