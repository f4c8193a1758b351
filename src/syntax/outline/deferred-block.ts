import { NONE } from '../../model/collections';
import type { Definition, SourceFile } from '../../model/outline';

export type BlockSkimmer = (block: Definition) => readonly Definition[];

/** Braces that define values alone. They hold a third of a project's definitions, and few are ever looked into. */
export class DeferredBlock implements Definition {
  readonly kind = 'block';
  readonly name = '';
  readonly modifiers = 0;
  readonly keywordStart: number;
  readonly nameStart: number;
  readonly nameEnd: number;
  readonly headerEnd: number;
  readonly bodyStart = -1;
  readonly bodyEnd = -1;
  readonly endMarker = -1;
  readonly self = undefined;
  readonly parentNames = NONE;
  parent: Definition | undefined;
  header: undefined;
  remembered: undefined;
  private skimmed: readonly Definition[] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    readonly previousEnd: number,
    private readonly skim: BlockSkimmer,
  ) {
    this.keywordStart = start;
    this.nameStart = this.nameEnd = this.headerEnd = start + 1;
  }

  get children(): readonly Definition[] {
    return (this.skimmed ??= this.skim(this).map((child) => Object.assign(child, { parent: this })));
  }
}
