import { NONE } from '../../model/collections';
import type { Header } from '../../model/header';
import type { Definition, DefinitionKind, SourceFile } from '../../model/outline';
import type { Span } from '../../model/source';

export type ChildReader = (parent: Draft) => readonly Definition[];

/**
 * A definition, as the readers of Scala and Java fill it in. All are of this one class, since V8 throws optimized code
 * away at each new shape that it meets.
 */
export class Draft implements Definition {
  end: number;
  headerEnd: number;
  bodyStart = -1;
  bodyEnd = -1;
  endMarker = -1;
  self: Span | undefined = undefined;
  parentNames: readonly string[] | undefined = NONE;
  parent: Definition | undefined = undefined;
  header: Header | undefined = undefined;
  remembered: unknown[] | undefined = undefined;
  private contents: readonly Definition[] | ChildReader = NONE;

  constructor(
    readonly file: SourceFile,
    readonly kind: DefinitionKind,
    public name: string,
    public modifiers: number,
    public start: number,
    readonly keywordStart: number,
    public nameStart: number,
    public nameEnd: number,
    readonly previousEnd: number,
  ) {
    this.end = this.headerEnd = nameEnd;
  }

  get children(): readonly Definition[] {
    const { contents } = this;
    return typeof contents === 'function' ? (this.contents = contents(this)) : contents;
  }

  set children(children: readonly Definition[]) {
    this.contents = children;
  }

  /** Has the children read on first use. */
  defer(read: ChildReader): void {
    this.contents = read;
  }

  get isDeferred(): boolean {
    return typeof this.contents === 'function';
  }
}
