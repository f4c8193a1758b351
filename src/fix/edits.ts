import MagicString from 'magic-string';
import { getOrCreate, groupBy } from '../model/collections';
import type { Edit, Fix } from '../model/fix';
import { lineEndAt } from '../model/lines';
import type { SourceFile } from '../model/outline';

const keyOf = ({ start, end, text }: Edit): string => `${start} ${end} ${text}`;

/** At one offset: shared lines in the order of their text, a shared blank line after them, then the rest as they came. */
function compareEdits(one: Edit, other: Edit): number {
  const rank = ({ start, end, shared, text }: Edit): number =>
    end > start ? 3 : !shared ? 2 : text.trim() === '' ? 1 : 0;
  return one.start - other.start || rank(one) - rank(other) || (rank(one) === 0 ? (one.text < other.text ? -1 : 1) : 0);
}

/** The edits of one file in the order of the text, each shared one once. */
export function sortedEdits(edits: readonly Edit[]): Edit[] {
  const shared = new Map(edits.filter((edit) => edit.shared).map((edit) => [keyOf(edit), edit]));
  return [...shared.values(), ...edits.filter((edit) => !edit.shared)].sort(compareEdits);
}

/** An edit with the line ends of the place where it goes. */
export function withLineEnds(edit: Edit): Edit {
  const lineEnd = edit.text.includes('\n') ? lineEndAt(edit.file.text, edit.start) : '\n';
  return lineEnd === '\n' ? edit : { ...edit, text: edit.text.replace(/\r?\n/g, lineEnd) };
}

export const orderedEdits = (edits: readonly Edit[]): Edit[] => sortedEdits(edits).map(withLineEnds);

/** The text of a file after edits that are in order. */
export function applyEdits(file: SourceFile, edits: readonly Edit[]): string {
  const text = new MagicString(file.text);
  for (const { start, end, text: inserted } of edits) {
    if (start === end) text.appendLeft(start, inserted);
    else text.update(start, end, inserted);
  }
  return text.toString();
}

function overlap(one: Edit, other: Edit): boolean {
  if (one.shared && other.shared && keyOf(one) === keyOf(other)) return false;
  return one.start < other.end && other.start < one.end;
}

export function overlapsItself({ edits }: Fix): boolean {
  return [...groupBy(edits, ({ file }) => file).values()].some((inFile) => {
    let furthest: Edit | undefined;
    return inFile.toSorted(compareEdits).some((edit) => {
      const overlaps = furthest !== undefined && overlap(furthest, edit);
      if (!furthest || edit.end > furthest.end) furthest = edit;
      return overlaps;
    });
  });
}

const BLOCK_SIZE = 4096;

/** The fixes of one pass. It takes a fix only if it has no claim and no text in common with those that it has. */
export class EditBatch {
  private readonly claims = new Set<unknown>();
  private readonly edits = new Map<SourceFile, Edit[]>();
  /** The edits that touch each block of a file, so that a file with many fixes does not compare all with all. */
  private readonly blocks = new Map<SourceFile, Map<number, Edit[]>>();

  hasAny(claims: readonly unknown[]): boolean {
    return claims.some((claim) => this.claims.has(claim));
  }

  tryAdd({ edits }: Fix, claims: readonly unknown[]): boolean {
    if (this.hasAny(claims)) return false;
    if (edits.some((edit) => this.neighboursOf(edit).some((block) => block.some((other) => overlap(edit, other)))))
      return false;
    for (const claim of claims) this.claims.add(claim);
    for (const edit of edits) {
      getOrCreate(this.edits, edit.file, (): Edit[] => []).push(edit);
      for (const block of this.neighboursOf(edit))
        if (!edit.shared || !block.some((other) => keyOf(other) === keyOf(edit))) block.push(edit);
    }
    return true;
  }

  private neighboursOf({ file, start, end }: Edit): Edit[][] {
    const blocks = getOrCreate(this.blocks, file, () => new Map<number, Edit[]>());
    const first = Math.floor(start / BLOCK_SIZE);
    return Array.from({ length: Math.floor(end / BLOCK_SIZE) - first + 1 }, (_, index) =>
      getOrCreate(blocks, first + index, (): Edit[] => []),
    );
  }

  /** The new text of each file that changes. */
  apply(): Map<SourceFile, string> {
    return new Map([...this.edits].map(([file, edits]) => [file, applyEdits(file, orderedEdits(edits))]));
  }
}
