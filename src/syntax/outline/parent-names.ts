import { NONE, trimmed } from '../../model/collections';
import { Token, type Tokens, isName } from '../tokens';
import { afterPath } from '../tokens/paths';

/** The dotted names in a list of parents. Nothing if a parent is no name, as in `extends (A => B)`. */
export function parentNamesIn(tokens: Tokens, from: number, to: number): readonly string[] | undefined {
  if (from >= to) return NONE;
  const names: string[] = [];
  for (let at = from; at < to && tokens.kind(at) !== Token.Derives;) {
    const kind = tokens.kind(at);
    const next = isName(kind) ? afterPath(tokens, at) : tokens.after(at);
    if (isName(kind)) names.push(pathOf(tokens, at, next));
    else if (kind === Token.OpenParen && (at === from || tokens.kind(at - 1) >= Token.Extends)) return undefined;
    at = next;
  }
  return trimmed(names);
}

function pathOf(tokens: Tokens, from: number, to: number): string {
  return to === from + 1 ? tokens.name(from) : tokens.snippet(from, to).text.replaceAll('`', '');
}
