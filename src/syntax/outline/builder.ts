import { NONE } from '../../model/collections';
import { type Definition, type DefinitionKind, type Lifting, type SourceFile, isTemplate } from '../../model/outline';
import type { Source } from '../../model/source';
import type { Tokens } from '../tokens';
import { type ChildReader, Draft } from './draft';

type FileDraft = { -readonly [Key in keyof SourceFile]: SourceFile[Key] };

/** Each definition points at its file, so the file is made first and gets its root later. All have one shape. */
export function newFile(source: Source, language: SourceFile['language']): FileDraft {
  const { text, scala } = source;
  return {
    source,
    text,
    language,
    scala,
    root: undefined,
    templates: NONE,
    aliases: NONE,
    liftings: NONE,
    crowdedBlocks: NONE,
  } as Omit<FileDraft, 'root'> as FileDraft;
}

function repeatsName(statements: readonly Definition[]): boolean {
  let names: Set<string> | undefined;
  for (const { kind, name } of statements) {
    if (kind === 'extension') return true;
    if (kind !== 'def' && kind !== 'given' && kind !== 'instance') continue;
    if (names?.has(name)) return true;
    (names ??= new Set()).add(name);
  }
  return false;
}

/** Collects definitions bottom-up: one that is finished adopts all that were finished since it began. */
export class OutlineBuilder {
  readonly templates: Definition[] = [];
  readonly aliases: Definition[] = [];
  readonly liftings: Lifting[] = [];
  readonly crowdedBlocks: Definition[] = [];
  /** The newest major version of Scala that the syntax seen so far is limited to. */
  dialect: '2' | '3' | undefined = undefined;
  private readonly orphans: Draft[] = [];
  private readonly isBuiltWithScala3: boolean;

  constructor(
    private readonly tokens: Tokens,
    private readonly file: SourceFile,
    private readonly skimLater: ChildReader,
  ) {
    this.isBuiltWithScala3 = file.source.scala.versions[0] === '3';
  }

  /** Where Scala 2 and 3 read the same text differently, this decides. */
  get isScala3(): boolean {
    return this.dialect === '3' || this.isBuiltWithScala3;
  }

  get mark(): number {
    return this.orphans.length;
  }

  get last(): Draft | undefined {
    return this.orphans.at(-1);
  }

  /** All positions are token indexes; `name` is -1 where there is none. */
  begin(kind: DefinitionKind, first: number, keyword: number, name: number, modifiers: number): Draft {
    const { tokens } = this;
    const nameEnd = tokens.end(name < 0 ? keyword : name);
    const text = name < 0 ? '' : tokens.name(name);
    const nameStart = name < 0 ? nameEnd : tokens.start(name);
    return new Draft(
      this.file,
      kind,
      text,
      modifiers,
      tokens.start(first),
      tokens.start(keyword),
      nameStart,
      nameEnd,
      tokens.end(first - 1),
    );
  }

  /** Ends a definition before the token `next`, and returns `next`. */
  finish(draft: Draft, mark: number, next: number): number {
    draft.end = this.tokens.end(next - 1);
    if (draft.bodyStart >= 0) draft.bodyEnd = draft.end;
    if (this.orphans.length > mark) {
      const children = this.orphans.splice(mark);
      for (const child of children) child.parent = draft;
      draft.children = children;
      if (draft.kind === 'block' && children.length > 1 && repeatsName(children)) this.crowdedBlocks.push(draft);
    }
    this.orphans.push(draft);
    if (isTemplate(draft)) this.templates.push(draft);
    return next;
  }

  /** `name` is a token, or -1 for none. */
  noteLifting(name: number): void {
    if (name < 0) return;
    const nameStart = this.tokens.start(name);
    if (this.liftings.at(-1)?.nameStart !== nameStart) this.liftings.push({ name: this.tokens.name(name), nameStart });
  }

  /**
   * Makes a block of the braces `[open, next)`, whose children are found on first use. Braces that define values alone
   * hold a third of a project's definitions, and few are ever looked into.
   */
  deferBlock(open: number, next: number): number {
    const { tokens } = this;
    const start = tokens.start(open);
    const block = new Draft(this.file, 'block', '', 0, start, start, start + 1, start + 1, tokens.end(open - 1));
    block.end = tokens.end(next - 1);
    block.defer(this.skimLater);
    this.orphans.push(block);
    return next;
  }

  /** Makes a block of the tokens `[first, next)`, if they define anything. */
  finishBlock(first: number, mark: number, next: number): number {
    return this.orphans.length > mark ? this.finish(this.begin('block', first, first, -1, 0), mark, next) : next;
  }
}
