import { trimmed } from '../../model/collections';
import type { ImportClause, ImportSelector } from '../../model/header';
import type { Definition } from '../../model/outline';
import { Token, type Tokens } from '../tokens';
import { tokenize } from '../tokens/lexer';

/** The clauses of an import or an export. */
export function readImport(definition: Definition): readonly ImportClause[] {
  const tokens = tokenize(definition.file.text, definition.nameEnd, definition.end);
  const clauses: ImportClause[] = [];
  for (let from = 0; from < tokens.count;) {
    const to = tokens.findKind(from, tokens.count, Token.Comma);
    clauses.push(readClause(tokens, from, to));
    from = to + 1;
  }
  return trimmed(clauses);
}

/** Whether the tokens of an import or an export may give something another name. */
export function renames(tokens: Tokens, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (tokens.kind(at) === Token.Arrow || tokens.kind(at) === Token.As) return true;
  return false;
}

function readClause(tokens: Tokens, from: number, to: number): ImportClause {
  const path: string[] = [];
  let last = from;
  for (; last + 1 < to && tokens.kind(last + 1) === Token.Dot; last += 2) path.push(tokens.name(last));
  const items: [number, number][] = tokens.kind(last) === Token.OpenBrace ? tokens.items(last) : [[last, to]];
  const selectors: ImportSelector[] = [];
  let wildcard = false;
  const givens = items.some(([start]) => tokens.kind(start) === Token.Given);
  for (const [start, end] of items) {
    if (tokens.kind(start) === Token.Underscore || tokens.isOperator(start, '*')) wildcard = true;
    else if (tokens.kind(start) !== Token.Given) {
      selectors.push({
        start: tokens.start(start),
        end: tokens.end(end - 1),
        name: tokens.name(start),
        alias: tokens.name(end - 1),
      });
    }
  }
  return { path: trimmed(path), selectors: trimmed(selectors), wildcard, givens };
}
