import { BadInput } from '../../src/model/bad-input';
import { lineStarts, positionIn } from '../../src/model/lines';
import type { Source } from '../../src/model/source';
import { readOutline } from '../../src/syntax/outline';
import { Token, type Tokens } from '../../src/syntax/tokens';
import { tokenize } from '../../src/syntax/tokens/lexer';
import type { Entry } from './entry';
import { outlineEntries } from './outline-entries';

/** A line for each definition that only one of the readers has, or has in this way. */
export function differences(source: Source, scalameta: readonly Entry[]): string[] {
  const { path, text } = source;
  let outline: Entry[];
  try {
    outline = outlineEntries(readOutline(source));
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    return [`${path}:${positionIn(lineStarts(text), error.offset).line}: ${error.message}`];
  }
  const tokens = tokenize(text);
  const lines = lineStarts(text);
  const place = (offset: number): string => Object.values(positionIn(lines, offset)).join(':');
  const describe = ({ kind, name, start, end, depth, signature }: Entry): string =>
    `${path}:${place(start)}-${place(trimmed(tokens, end))} ${kind} ${name}${withoutParentheses(signature)} at depth ${depth}`;
  const [ours, theirs] = [new Set(outline.map(describe)), new Set(scalameta.map(describe))];
  return [
    ...[...ours].filter((line) => !theirs.has(line)).map((line) => `${line} (outline)`),
    ...[...theirs].filter((line) => !ours.has(line)).map((line) => `${line} (scalameta)`),
  ].sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
}

/** Whether the comments and semicolons after an indented body belong to it is a matter of taste. */
function trimmed(tokens: Tokens, end: number): number {
  let last = tokens.indexAt(end) - 1;
  while (tokens.kind(last) === Token.Semicolon) last--;
  return tokens.end(last);
}

/** scalameta's span of a type leaves out a parenthesis at its edge. */
function withoutParentheses(signature: string): string {
  return signature.replace(/[()\s]+/g, ' ').replace(/ (?=[,*:]|$)/g, '');
}
