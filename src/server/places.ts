// Offsets and paths, as the protocol's ranges and URIs. Both count UTF-16 code units.
import path from 'node:path';
import type { Position, Range } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { endOfLine, positionIn } from '../model/lines';
import type { SourceFile } from '../model/outline';
import type { Span } from '../model/source';
import { linesOf } from '../model/wording';
import { foldersUp, isWithin } from '../workspace/files/paths';
import type { Snapshot } from './snapshot';

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  const positionOf = (offset: number): Position => {
    const { line, column } = positionIn(linesOf(file), offset);
    return { line: line - 1, character: column - 1 };
  };
  return { start: positionOf(start), end: positionOf(end) };
}

export function offsetOf(file: SourceFile, { line, character }: Position): number {
  const start = linesOf(file)[line] ?? file.text.length;
  return Math.min(start + character, endOfLine(file.text, start));
}

/** An editor that reached the project through a link would open a file's real path as a second document. */
function asTheEditorSees(real: string, { open }: Snapshot): string {
  for (const { uri, file } of open.map(({ document }) => document)) {
    if (file === undefined) continue;
    const [reals, shown] = [foldersUp(file), foldersUp(URI.parse(uri).fsPath)];
    const link = reals.findIndex((each, at) => path.basename(each) !== path.basename(shown[at] ?? ''));
    const [from, to] = [reals[link], shown[link]];
    if (from !== undefined && to !== undefined && isWithin(from, real)) return path.join(to, path.relative(from, real));
  }
  return real;
}

export function uriOf(snapshot: Snapshot, { source }: SourceFile): string {
  const document = snapshot.documentAt(source.path);
  if (document) return document.uri;
  return URI.file(asTheEditorSees(path.resolve(snapshot.surveyed?.root ?? '', source.path), snapshot)).toString();
}
