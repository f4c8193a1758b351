// Puts the comparisons into words.
import { groupBy } from '../../src/model/collections';
import { endOfLine, lineStarts, positionIn, startOfLine } from '../../src/model/lines';
import { type Method, showMethod } from '../../src/model/method';
import { isCompiled } from '../../src/model/outline';
import type { Sources } from '../compilers';
import type { Comparison, Verdict } from './compare';
import type { Place } from './compiler-uses';
import type { OurAnswer } from './our-answer';

const COMMONEST = 15;

export function withStatus(comparisons: readonly Comparison[], wanted: Verdict['status']): Comparison[] {
  return comparisons.filter(({ status }) => status === wanted);
}

/** Only right answers count as resolved. */
export function resolvedShare(comparisons: readonly Comparison[]): number {
  return withStatus(comparisons, 'right').length / comparisons.length;
}

function showPlace(file: string, text: string, offset: number): string {
  const { line, column } = positionIn(lineStarts(text), offset);
  return `${file}:${line}:${column}`;
}

function showDeclared(method: Method): string {
  const { file } = method.definition;
  const { source, text } = file;
  const place = isCompiled(file) ? source.path : showPlace(source.path, text, method.span.start);
  return `${showMethod(method)}  (${place})`;
}

function showAnswer(ours: OurAnswer | undefined): string[] {
  if (ours?.kind === 'resolved') return [showDeclared(ours.method)];
  return ours?.kind === 'unknown' ? [`unknown: ${ours.cause}`, ...ours.methods.map(showDeclared)] : [ours?.kind ?? '-'];
}

export function describeComparison(sources: Sources, { status, reason, call, use, ours }: Comparison): string {
  const where = ({ file, offset }: Place): string => showPlace(file, sources[file] ?? '', offset);
  const lineAt = ({ file, offset }: Place): string => {
    const text = sources[file] ?? '';
    return text.slice(startOfLine(text, offset), endOfLine(text, offset)).trim();
  };
  return [
    `${where(call)}: ${status}: ${reason}`,
    `  call      ${lineAt(call)}`,
    `  ours      ${showAnswer(ours).join('\n            ')}`,
    `  compiler  ${use.name}, at ${lineAt(use.declaration)}  (${where(use.declaration)})`,
  ].join('\n');
}

function tally(title: string, comparisons: readonly Comparison[]): string[] {
  const counts = [...groupBy(comparisons, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  const lines = counts.slice(0, COMMONEST).map(([reason, { length }]) => `${String(length).padStart(7)}  ${reason}`);
  return lines.length > 0 ? [title, ...lines] : [];
}

export function summarize(comparisons: readonly Comparison[]): string {
  if (comparisons.length === 0) return 'The sources call none of their own overloads.';
  const [wrong, unknown] = [withStatus(comparisons, 'wrong'), withStatus(comparisons, 'unknown')];
  return [
    ...tally('Kinds of wrong:', wrong),
    ...tally('Commonest causes of unknown:', unknown),
    `${comparisons.length} calls: ${withStatus(comparisons, 'right').length} right, ${wrong.length} wrong, ` +
      `${unknown.length} unknown; ${(100 * resolvedShare(comparisons)).toFixed(1)}% resolved`,
  ].join('\n');
}
