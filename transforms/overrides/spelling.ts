// Writes a name so that it still reads as that name in its place.
import { type Edit, replace } from '../../src/model/fix';
import type { SourceFile } from '../../src/model/outline';
import { Token, isInPattern, isReserved, nameAt, tokensOf } from '../../src/semantics';

/** The new name for each old one that changes. */
export type Renaming = ReadonlyMap<string, string>;

/** With backquotes, if any version of Scala needs them. */
export function spell(name: string): string {
  return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name) && !isReserved(name) ? name : `\`${name}\``;
}

/** Replaces a name token that declares or uses a value. */
export function respell(file: SourceFile, token: number, name: string, declares: boolean): Edit {
  const tokens = tokensOf(file);
  const span = tokens.span(token);
  const use = declares ? undefined : nameAt(file, span.start);
  const isStablePattern = use && isInPattern(use) && ![Token.Dot, Token.OpenParen].includes(tokens.kind(token + 1));
  const text = isStablePattern ? `\`${name}\`` : spell(name);
  if (file.text[span.start - 1] === '$') return replace(file, span, /[`$]/.test(text) ? `{${text}}` : text);
  // An operator character would join a name that ends in an underscore.
  const wouldJoin = text.endsWith('_') && /[-+*/%<>=!&|^~:?#@\\]/.test(file.text.charAt(span.end));
  return replace(file, span, wouldJoin ? `${text} ` : text);
}
