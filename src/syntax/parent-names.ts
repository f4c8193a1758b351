import type { Definition } from '../model/outline';
import { tokenize } from './lexer';
import { afterPath } from './lookahead';
import { Token, isName } from './tokens';

const NONE: readonly string[] = [];

/**
 * The dotted names in a template's list of parents, at far less cost than reading its header. Nothing if a parent is
 * no name, as in `extends (A => B)`.
 */
export function parentNamesOf({ kind, file, nameEnd, headerEnd }: Definition): readonly string[] | undefined {
  if (headerEnd === nameEnd) return NONE;
  const tokens = tokenize(file.text, nameEnd, headerEnd);
  const names: string[] = [];
  let at =
    kind === 'anonymous' || kind === 'instance' ? 0 : tokens.find(0, tokens.count, (token) => token === Token.Extends);
  while (at < tokens.count && tokens.kind(at) !== Token.Derives) {
    const next = isName(tokens.kind(at)) ? afterPath(tokens, at) : tokens.after(at);
    if (isName(tokens.kind(at))) names.push(tokens.snippet(at, next).text.replaceAll('`', ''));
    else if (tokens.kind(at) === Token.OpenParen && (at === 0 || tokens.kind(at - 1) >= Token.Extends))
      return undefined;
    at = next;
  }
  return names;
}
