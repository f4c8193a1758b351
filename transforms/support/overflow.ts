// Breaks the first line of a definition where a fix's own edits push it past the width.
import { groupBy } from '../../src/model/collections';
import { type Edit, type Fix, replace } from '../../src/model/fix';
import { endOfLine, isFirstOnLine, startOfLine } from '../../src/model/lines';
import { definitionAt, outwardsFrom } from '../../src/model/outline';
import type { Span } from '../../src/model/source';
import { Token, tokensOf } from '../../src/semantics';
import { styleOf } from './style';
import { fitted } from './wrapping';

/** White space that is to be another. */
interface Gap extends Span {
  readonly text: string;
}

/** For two texts that differ in white space alone. */
function gapsBetween(before: string, after: string): Gap[] {
  const spaces = [...after.matchAll(/(\s*)\S/g)];
  return [...before.matchAll(/(\s*)\S/g)].flatMap(({ index: start, 1: old = '' }, at) => {
    const text = spaces[at]?.[1] ?? old;
    return text === old ? [] : { start, end: start + old.length, text };
  });
}

const spliced = (text: string, origin: number, changes: readonly Gap[]): string =>
  changes.reduceRight(
    (result, change) => result.slice(0, change.start - origin) + change.text + result.slice(change.end - origin),
    text,
  );

/** The edits of one line, in order, with breaks in the header and after its `=`. The body is left as it was written. */
function withBreaks(edits: readonly Edit[]): readonly Edit[] {
  const [first] = edits;
  if (!first) return edits;
  const { file } = first;
  const [start, lineEnd] = [startOfLine(file.text, first.start), endOfLine(file.text, first.start)];
  const definition = [...outwardsFrom(definitionAt(file, first.start))].find(
    (each) => each.kind !== 'block' && start <= each.keywordStart && isFirstOnLine(file.text, each.start),
  );
  if (!definition?.parent || definition.headerEnd > lineEnd) return edits;
  const tokens = tokensOf(file);
  const sign = tokens.indexAt(definition.headerEnd);
  const isWhole =
    tokens.kind(sign) === Token.Equals &&
    definition.end <= lineEnd &&
    /^\s*(?:\/\/.*)?$/.test(file.text.slice(definition.end, lineEnd));
  const end = isWhole ? definition.end : definition.headerEnd;
  if (edits.some((edit) => edit.shared || edit.end > end || edit.text.includes('\n'))) return edits;

  const style = styleOf(definition.parent);
  const rest = isWhole ? 0 : lineEnd - end;
  const line = spliced(file.text.slice(start, end), start, edits);
  if (end - start + rest > style.width || line.length + rest <= style.width) return edits;
  const gaps = gapsBetween(line, fitted(style, rest, [line]).join('\n'));

  const headerEnd = isWhole ? tokens.end(sign) : end;
  const result: Edit[] = [];
  let origin = start;
  const addOutside = (limit: number): void => {
    for (let gap = gaps[0]; gap && gap.start + origin < limit; gap = gaps[0]) {
      gaps.shift();
      const span = { start: gap.start + origin, end: gap.end + origin };
      if (span.start <= headerEnd) result.push(replace(file, span, gap.text));
    }
  };
  for (const edit of edits) {
    addOutside(edit.start);
    const inside = gaps.splice(0, gaps.filter((gap) => gap.end + origin <= edit.start + edit.text.length).length);
    const isBroken = inside.length > 0 && edit.start <= headerEnd;
    result.push(isBroken ? { ...edit, text: spliced(edit.text, edit.start - origin, inside) } : edit);
    origin += edit.end - edit.start - edit.text.length;
  }
  addOutside(Infinity);
  return result;
}

/** The fix with its long lines broken. If the engine refuses that, it gets the fix as it was. */
export function withinWidth(fix: Fix): Fix {
  const likewise = (next: Fix | undefined): Fix | undefined => next && withinWidth(next);
  // New lines above or below a line leave its length alone.
  const addsLines = ({ file, start, end, text }: Edit): boolean =>
    start === end &&
    ((text.endsWith('\n') && start === startOfLine(file.text, start)) ||
      (text.startsWith('\n') && start === endOfLine(file.text, start)));
  const lines = groupBy(
    fix.edits,
    (edit) => `${edit.file.source.path} ${startOfLine(edit.file.text, edit.start)} ${addsLines(edit)}`,
  );
  const edits = [...lines.values()].flatMap((onLine) =>
    withBreaks(onLine.toSorted((one, other) => one.start - other.start || one.end - other.end)),
  );
  const unbroken: Fix = {
    ...fix,
    mend: fix.mend && ((...found) => likewise(fix.mend?.(...found))),
    otherwise: () => likewise(fix.otherwise?.()),
  };
  const given = new Set(fix.edits);
  return edits.every((edit) => given.has(edit)) ? unbroken : { ...unbroken, edits, otherwise: () => unbroken };
}
