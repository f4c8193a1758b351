// Remembers which fix wrote which text, so that a place in the result can be traced back through the passes.
import { addTo, groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import type { Edit } from '../model/fix';
import type { FormId } from '../model/ids';
import { symbolOf } from '../model/method';
import type { Span } from '../model/source';
import type { Issue } from './analysis';
import { orderedEdits } from './edits';
import type { PlannedFix } from './recheck';

/** All that one form did to one group. It is kept or taken back as a whole. */
export interface MadeFix {
  /** The same in every run on the same sources, whichever other fixes that run makes. */
  readonly key: string;
  readonly group: string;
  readonly form: FormId;
  readonly file: string;
  readonly symbol: string;
  readonly name: string;
  readonly ownerName: string;
  /** That of the group's gravest finding: a conversion may mend a clash on its way. */
  readonly level: Finding['level'];
  /** What it wrote. */
  readonly texts: readonly string[];
}

/** A fingerprint would not do: it changes when an earlier pass changes a signature. */
function groupKey({ owner, name, at }: Finding): string {
  const symbol = symbolOf(owner, name);
  // A class and its companion share a symbol, and so do anonymous classes.
  const namesakes = owner.file.templates.filter(
    (each) =>
      each.name === owner.name && each.children.some((child) => child.name === name) && symbolOf(each, name) === symbol,
  );
  return `${at.file.source.path}\n${symbol}\n${namesakes.indexOf(owner)}`;
}

export const fixKey = (finding: Finding, form: FormId): string => `${groupKey(finding)}\n${form}`;

interface Splice extends Span {
  readonly length: number;
  /** Nobody, for an edit that fixes share. */
  readonly author: string | undefined;
}

export interface Origin {
  /** Where the span starts in the text from before all fixes. New text starts where it was put. */
  readonly start: number;
  /** The keys of the fixes that wrote or deleted something in it. */
  readonly authors: ReadonlySet<string>;
}

export class History {
  private readonly made = new Map<string, MadeFix>();
  /** For each file, the edits of each pass in the order of the text. */
  private readonly passes = new Map<string, Splice[][]>();

  /** In the order in which they were made, so none stands on a later one. */
  get fixes(): MadeFix[] {
    return [...this.made.values()];
  }

  /** `issues` are all that the pass had before it. */
  record(planned: readonly PlannedFix[], issues: readonly Issue[]): void {
    const byGroup = groupBy(issues, ({ finding }) => groupKey(finding));
    const edits = planned.flatMap(({ issue: { finding }, offer: { form, fix } }) => {
      const { owner, name, at } = finding;
      const [key, group] = [fixKey(finding, form), groupKey(finding)];
      const earlier = this.made.get(key);
      const levels = [earlier?.level, ...(byGroup.get(group) ?? []).map((issue) => issue.finding.level)];
      this.made.set(key, {
        key,
        group,
        form,
        file: at.file.source.path,
        symbol: symbolOf(owner, name),
        name,
        ownerName: owner.name,
        level: (['error', 'warning'] as const).find((level) => levels.includes(level)) ?? 'info',
        texts: [...(earlier?.texts ?? []), ...fix.edits.map(({ text }) => text)],
      });
      return fix.edits.map((edit) => ({ ...edit, author: edit.shared ? undefined : key }));
    });
    for (const [file, inFile] of groupBy(edits, ({ file }) => file.source.path)) {
      const ordered: readonly (Edit & { author?: string })[] = orderedEdits(inFile);
      const splices = ordered.map(({ start, end, text, author }) => ({ start, end, length: text.length, author }));
      addTo(this.passes, file, splices);
    }
  }

  /** `span` is in the text after all passes. */
  originOf(file: string, span: Span): Origin {
    const authors = new Set<string>();
    let { start, end } = span;
    // Text that one fix put into another's is the later one's alone.
    let isAccountedFor = false;
    for (const splices of this.passes.get(file)?.toReversed() ?? []) {
      let growth = 0;
      const before = { start, end };
      for (const splice of splices) {
        const from = splice.start + growth;
        const to = from + splice.length;
        if (from >= end) break;
        growth += splice.length - (splice.end - splice.start);
        if (splice.author !== undefined && start < to && !isAccountedFor) authors.add(splice.author);
        isAccountedFor ||= from <= start && end <= to;
        if (from <= start) before.start = start < to ? splice.start : start - growth;
        before.end = end <= to ? splice.end : end - growth;
      }
      ({ start, end } = before);
    }
    return { start, authors };
  }
}
