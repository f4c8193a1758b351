// Moves parameters within a header. Commas, brackets and line breaks stay; annotations, defaults and comments go along.
import { type Edit, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { endOfLine, indentationAt, isFirstOnLine } from '../../src/model/lines';
import type { SourceFile } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { Token, commentsIn, tokensOf } from '../../src/semantics';

interface Seat {
  /** The parameter, with the comments before it and those between it and its comma. */
  readonly core: Span;
  /** The comments that end its line, with the space before them. Empty, and after the comma, if there are none. */
  readonly remark: Span;
  readonly endsLine: boolean;
}

function seatOf(file: SourceFile, parameter: Parameter): Seat {
  const { text } = file;
  const tokens = tokensOf(file);
  const [first, next] = [tokens.indexAt(parameter.start), tokens.indexAt(parameter.end)];
  const leading = commentsIn(text, tokens.end(first - 1), parameter.start).find(
    ({ start }) => isFirstOnLine(text, start) || endOfLine(text, start) > parameter.start,
  );
  const inline = tokens.startsLine(next) ? undefined : commentsIn(text, parameter.end, tokens.start(next)).at(-1);
  const core = { start: leading?.start ?? parameter.start, end: inline?.end ?? parameter.end };
  const hasComma = tokens.kind(next) === Token.Comma && !tokens.startsLine(next);
  const start = hasComma ? tokens.end(next) : core.end;
  const following = hasComma ? next + 1 : next;
  const endsLine = tokens.startsLine(following);
  const remarks = endsLine ? commentsIn(text, start, tokens.start(following)) : [];
  const last = remarks.findLast((comment) => comment.start < endOfLine(text, start));
  return { core, remark: { start, end: last?.end ?? start }, endsLine };
}

/** Each pair is a parameter, and the one that takes its place. */
export function moveParameters(file: SourceFile, moves: readonly (readonly [Parameter, Parameter])[]): Edit[] {
  const textOf = ({ start, end }: Span): string => file.text.slice(start, end);
  return moves.flatMap(([replaced, moved]) => {
    const [to, from] = [seatOf(file, replaced), seatOf(file, moved)];
    const remark = textOf(from.remark);
    const lineBreak = remark.includes('//') && !to.endsLine ? `\n${indentationAt(file.text, replaced.start)}` : '';
    const comma = textOf({ start: to.core.end, end: to.remark.start });
    return replace(file, { start: to.core.start, end: to.remark.end }, textOf(from.core) + comma + remark + lineBreak);
  });
}
