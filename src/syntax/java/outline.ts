// Reads the classes and method signatures of a Java file into the same outline as Scala's, with types in Scala's spelling.
import { BadInput, MAX_NESTING } from '../../model/bad-input';
import { NONE, memoized } from '../../model/collections';
import type { Header, Parameter, Snippet, TypeParameter } from '../../model/header';
import { type Definition, Modifier, type SourceFile, isTopLevelScope } from '../../model/outline';
import type { Source } from '../../model/source';
import { deferHeader, emptyHeader } from '../headers';
import { newFile } from '../outline/builder';
import { Draft } from '../outline/draft';
import { JavaTokens, type Range, arrayType } from './tokens';

/** The children that have been read so far. */
const childrenOf = memoized((_parent: Draft): Definition[] => []);

const TYPE_KEYWORDS: ReadonlySet<string> = new Set(['class', 'interface', 'enum', 'record', '@interface']);
const MODIFIERS =
  /^(?:public|protected|private|static|final|abstract|default|synchronized|native|strictfp|transient|volatile|sealed|non-sealed)$/;

/** Generated Java has thousands of members in nested classes, which Scala code mostly just names. */
function deferChildren(drafts: readonly Draft[], readBody: () => void): void {
  let isRead = false;
  const readOnce = (): void => {
    if (isRead) return;
    isRead = true;
    try {
      readBody();
    } catch (error) {
      // Java is only context, so a body that cannot be read declares nothing.
      if (!(error instanceof BadInput)) throw error;
    }
  };
  for (const draft of drafts)
    draft.defer(() => {
      readOnce();
      return childrenOf(draft);
    });
}

class JavaReader {
  constructor(
    private readonly tokens: JavaTokens,
    private readonly file: SourceFile,
    private readonly depth: number = 0,
  ) {}

  readFile(): Definition {
    const { tokens } = this;
    const root = this.define('file', 0, -1, tokens.count);
    const keyword = tokens.afterAnnotations(0);
    const semicolon = tokens.find(keyword, tokens.count, /^;$/);
    const hasPackage = tokens.at(keyword) === 'package';
    const scope = hasPackage ? this.define('package', keyword, keyword + 1, tokens.count, root) : root;
    if (hasPackage) scope.name = tokens.joined([keyword + 1, semicolon]);
    this.readMembers([hasPackage ? semicolon + 1 : 0, tokens.count], scope, () => scope);
    return root;
  }

  private define(kind: Definition['kind'], first: number, name: number, next: number, parent?: Draft): Draft {
    const { start, end } = this.tokens.span([first, next]);
    const nameSpan = name < 0 ? { start, end: start } : this.tokens.span([name, name + 1]);
    const draft = new Draft(
      this.file,
      kind,
      name < 0 ? '' : this.tokens.at(name),
      0,
      start,
      start,
      nameSpan.start,
      nameSpan.end,
      start,
    );
    if (parent) childrenOf(parent).push(draft);
    draft.end = end;
    draft.parent = parent;
    if (kind === 'def') return draft;
    draft.header = emptyHeader(end);
    draft.children = childrenOf(draft);
    return draft;
  }

  /** Static members go to the object that `statics` makes on demand, as Scala sees them. */
  private readMembers([from, to]: Range, owner: Draft, statics: () => Draft): void {
    const { tokens } = this;
    for (let first = from; first < to;) {
      const words = new Set<string>();
      let at = tokens.afterAnnotations(first);
      for (; MODIFIERS.test(tokens.at(at)); at = tokens.afterAnnotations(at + 1)) words.add(tokens.at(at));
      const stop = tokens.find(at, to, /^[;={]$/);
      const next = tokens.after(tokens.at(stop) === '=' ? tokens.find(stop, to, /^;$/) : stop);
      if (tokens.at(at) === 'import') this.readImport([at, stop], owner);
      else if (TYPE_KEYWORDS.has(tokens.at(at)) && tokens.at(stop) === '{') {
        const isInner = tokens.at(at) === 'class' && !words.has('static') && owner.kind === 'class';
        this.readClass([first, next], [at, stop], isInner ? owner : statics());
      } else if (tokens.at(stop) !== '=')
        this.readMethod([first, next], [at, stop], words.has('static') ? statics() : owner, words);
      first = next;
    }
  }

  private readImport([keyword, semicolon]: Range, owner: Draft): void {
    const first = this.tokens.at(keyword + 1) === 'static' ? keyword + 1 : keyword;
    const draft = this.define('import', keyword, -1, semicolon, owner);
    draft.nameStart = draft.nameEnd = this.tokens.span([first, first + 1]).end;
  }

  private readClass([first, next]: Range, [keyword, brace]: Range, parent: Draft): void {
    const { tokens } = this;
    const draft = this.define(
      tokens.at(keyword).endsWith('interface') ? 'trait' : 'class',
      first,
      keyword + 1,
      next,
      parent,
    );
    const afterTypes = tokens.at(keyword + 2) === '<' ? tokens.after(keyword + 2) : keyword + 2;
    const clauses = tokens.split(
      [tokens.find(afterTypes, brace, /^(?:extends|implements)$/), tokens.find(afterTypes, brace, /^permits$/)],
      /^(?:extends|implements|,)$/,
    );
    draft.headerEnd = draft.bodyStart = tokens.span([brace, next]).start;
    draft.header = Object.assign(emptyHeader(draft.headerEnd), {
      typeParameters: this.typeParameters(keyword + 2),
      parents: clauses.map((range) => ({ type: this.type(range), argumentLists: NONE })),
    });
    let companion: Draft | undefined;
    const statics = (): Draft => (companion ??= this.define('object', first, keyword + 1, next, parent));
    const body = { start: draft.bodyStart + 1, end: draft.end - 1 };
    const readBody = (): void => {
      if (this.depth === MAX_NESTING) throw new BadInput(`classes nest more than ${MAX_NESTING} deep`, draft.start);
      const inner = new JavaTokens(this.file.text, body);
      const from = tokens.at(keyword) === 'enum' ? inner.find(0, inner.count, /^;$/) : 0;
      new JavaReader(inner, this.file, this.depth + 1).readMembers([from, inner.count], draft, statics);
    };
    // Whether there is a companion has to be known before the body is read.
    const hasStatics = this.file.text.slice(body.start, body.end).includes('static');
    if (hasStatics && !isTopLevelScope(parent)) deferChildren([draft, statics()], readBody);
    else readBody();
  }

  private readMethod([first, next]: Range, [from, stop]: Range, owner: Draft, words: ReadonlySet<string>): void {
    const { tokens } = this;
    const open = tokens.find(from, stop, /^\($/);
    const result: Range = [tokens.at(from) === '<' ? tokens.after(from) : from, open - 1];
    if (open === stop || result[0] >= result[1]) return;
    const draft = this.define('def', first, open - 1, next, owner);
    const list = tokens.span([open, tokens.after(open)]);
    draft.modifiers = words.has('private') ? Modifier.Private : words.has('protected') ? Modifier.Protected : 0;
    draft.headerEnd = list.end;
    if (tokens.at(stop) === '{' || words.has('native')) draft.bodyStart = list.end;
    const readHeader = (): Header => {
      const parameters = tokens.split([open + 1, tokens.after(open) - 1], /^,$/).map((range) => this.parameter(range));
      return Object.assign(emptyHeader(list.end), {
        typeParameters: this.typeParameters(from),
        lists: [{ start: list.start, end: list.end, kind: 'explicit', parameters }],
        result: this.type(result),
      });
    };
    // Until a header is read, its type parameters are looked for after the name, where Java does not write them.
    if (tokens.at(from) === '<') draft.header = readHeader();
    else deferHeader(draft, readHeader);
  }

  private parameter([from, to]: Range): Parameter {
    const { tokens } = this;
    let name = to - 1;
    while (name > from && tokens.at(name) === '[]') name--;
    const repeated = tokens.at(name - 1) === '...';
    const type = this.type([from, repeated ? name - 1 : name], to - 1 - name);
    const { start, end } = tokens.span([from, to]);
    return {
      start,
      end,
      name: tokens.at(name),
      nameSpan: tokens.span([name, name + 1]),
      modifiers: 0,
      type,
      byName: false,
      repeated,
      default: undefined,
    };
  }

  private typeParameters(open: number): readonly TypeParameter[] {
    const { tokens } = this;
    if (tokens.at(open) !== '<') return NONE;
    return tokens.split([open + 1, tokens.after(open) - 1], /^,$/).map(([from, to]) => {
      const name = tokens.afterAnnotations(from);
      const bounds = tokens.split([name + 2, to], /^&$/).map((range) => this.type(range).text);
      const upper = bounds.length > 0 ? this.snippet([name + 2, to], bounds.join(' with ')) : undefined;
      const { start, end } = tokens.span([from, to]);
      return {
        start,
        end,
        name: tokens.at(name),
        variance: '',
        parameters: NONE,
        lower: undefined,
        upper,
        contextBounds: NONE,
        viewBounds: NONE,
      };
    });
  }

  private type(range: Range, dimensions: number = 0): Snippet {
    return this.snippet(range, arrayType(this.tokens.scalaType(range), dimensions));
  }

  /** Like the other parts of a header it is made without a spread, which would give it a shape of its own in V8. */
  private snippet(range: Range, text: string): Snippet {
    const { start, end } = this.tokens.span(range);
    return { start, end, text };
  }
}

export function readJavaOutline(source: Source): SourceFile {
  const file = newFile(source, 'java');
  file.root = new JavaReader(new JavaTokens(file.text, { start: 0, end: file.text.length }), file).readFile();
  return file;
}
