// A project at one moment. It never changes, so a request may go on with it while the user types.
import { type Analysis, type Issue, analyse } from '../fix/analysis';
import { analyseFile } from '../fix/focus';
import { getOrCreate, memoized } from '../model/collections';
import type { RunOptions } from '../model/options';
import type { SourceFile } from '../model/outline';
import type { Source } from '../model/source';
import { Project } from '../semantics';
import type { Surveyed } from '../workspace/configured';
import type { OpenDocument } from './documents';

export interface OpenSource {
  readonly document: OpenDocument;
  /** As it was loaded. */
  readonly saved: Source;
}

/** Outlines are remembered by source, so a text that stays the same has to keep its source. */
const typedSources = memoized((_saved: Source) => new WeakMap<OpenDocument, Source>());

function sourceOf({ document, saved }: OpenSource): Source {
  const { text } = document;
  return text === saved.text ? saved : getOrCreate(typedSources(saved), document, () => ({ ...saved, text }));
}

export class Snapshot {
  private built: Project | undefined;
  private checked: Analysis | undefined;
  private sound: Snapshot | undefined;
  private readonly analyses = new Map<SourceFile, Analysis>();

  constructor(
    private readonly saved: readonly Source[],
    readonly open: readonly OpenSource[],
    readonly options: RunOptions,
    /** Nothing for an untitled document. */
    readonly surveyed?: Surveyed,
  ) {}

  isOf(open: readonly OpenSource[]): boolean {
    return open.length === this.open.length && open.every(({ document }, at) => document === this.open[at]?.document);
  }

  get project(): Project {
    if (this.built) return this.built;
    const typed = new Map(this.open.map((each) => [each.saved, sourceOf(each)]));
    return (this.built = new Project(this.saved.map((source) => typed.get(source) ?? source)));
  }

  get isDamaged(): boolean {
    return this.open.some(({ document }) => document.damaged.length > 0);
  }

  /** The same, with each half-typed document as it last was whole. */
  get beforeDamage(): Snapshot {
    const mended = ({ document, saved }: OpenSource): OpenSource => ({
      saved,
      document:
        document.damaged.length > 0 ? { ...document, text: document.lastSound ?? saved.text, damaged: [] } : document,
    });
    return (this.sound ??= new Snapshot(this.saved, this.open.map(mended), this.options, this.surveyed));
  }

  /** Nothing for a file that cannot be read, or that `check` would not report on. */
  fileOf(uri: string): SourceFile | undefined {
    const path = this.open.find(({ document }) => document.uri === uri)?.saved.path;
    return this.project.files.find(({ source }) => source.path === path && source.selected);
  }

  documentAt(path: string): OpenDocument | undefined {
    return this.open.find(({ saved }) => saved.path === path)?.document;
  }

  analysisOf(file: SourceFile): Analysis {
    return getOrCreate(this.analyses, file, () => analyseFile(this.project, file, this.options));
  }

  issuesIn(uri: string): readonly Issue[] {
    const file = this.fileOf(uri);
    return file ? this.analysisOf(file).issues : [];
  }

  /** Every rule on every file, which is what a fix is checked against. */
  get wholeAnalysis(): Analysis {
    return (this.checked ??= analyse(this.project, this.options, true));
  }
}
