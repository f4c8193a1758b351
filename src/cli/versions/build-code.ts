// Enough of a reader for the Scala that sbt and Mill builds are written in: which name is defined where, and what
// each definition refers to. It sees text, not meaning, so its answers are evidence and not proof.

/** A stretch of one build file. */
export interface Snippet {
  readonly file: BuildFile;
  readonly start: number;
  readonly end: number;
}

export interface BuildFile {
  readonly name: string;
  /** Comments are blank, and so are strings that could be taken for code. */
  readonly code: string;
}

/** The snippet is what follows the name. */
export interface Definition extends Snippet {
  readonly keyword: string;
  readonly name: string;
  /** The innermost object, trait or class around it. */
  readonly owner: Definition | undefined;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""+|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'/g;
const HARMLESS_STRING = /^"[\w./+ -]*"$/;
const LEADING_SPLICE = /^"\$\{?([A-Za-z_][\w.]*)/;
const DEFINITION = /\b(val|var|def|object|trait|class)\s+(\w+|`[^`\n]+`)/g;
const REFERENCE = /"[^"\n]*"|(\.\s*)?((?:[A-Za-z_]\w*|`[^`\n]+`)(?:\.(?:[A-Za-z_]\w*|`[^`\n]+`))*)/g;
const CONTINUATION = /\s*(?:[.+:{]|(?:extends|with|else)\b)/y;

export class BuildCode {
  readonly files: readonly BuildFile[];
  readonly definitions: Definition[] = [];
  private readonly byName = new Map<string, Definition[]>();
  private readonly referenced = new Map<Snippet, Definition[]>();

  constructor(texts: ReadonlyMap<string, string>) {
    this.files = [...texts].map(([name, text]) => ({ name, code: text.replace(COMMENT_OR_LITERAL, blanked) }));
    for (const file of this.files) this.collectDefinitions(file);
  }

  /** The definitions that a name such as `Versions.scala3` may stand for, seen from `from`. */
  resolve(qualifiedName: string, from: Snippet): readonly Definition[] {
    const [name = '', qualifier] = qualifiedName.split('.').reverse();
    return this.lookUp(name, qualifier, from);
  }

  private lookUp(name: string, qualifier: string | undefined, from: Snippet): readonly Definition[] {
    const candidates = this.byName.get(name) ?? [];
    if (qualifier !== undefined) return candidates.filter(({ owner }) => owner?.name === qualifier);
    const inScope = candidates.filter(({ file, owner }) => (owner ? contains(owner, from) : file === from.file));
    return inScope.length > 0 ? inScope : candidates;
  }

  /** `start`, what it refers to, what those refer to, and so on through the definitions that `follow` accepts. */
  reach(start: Snippet, follow: (definition: Definition) => boolean): Snippet[] {
    const reached = new Set([start]);
    for (const snippet of reached) {
      for (const definition of this.references(snippet)) if (follow(definition)) reached.add(definition);
    }
    return [...reached];
  }

  private references(snippet: Snippet): readonly Definition[] {
    let found = this.referenced.get(snippet);
    if (found) return found;
    found = [];
    for (const match of textOf(snippet).matchAll(REFERENCE)) {
      const isSelection = match[1] !== undefined;
      let qualifier: string | undefined;
      for (const name of isSelection ? [] : (match[2]?.split('.') ?? [])) {
        if (this.byName.has(name)) found.push(...this.lookUp(name, qualifier, snippet));
        qualifier = name;
      }
    }
    this.referenced.set(snippet, found);
    return found;
  }

  private collectDefinitions(file: BuildFile): void {
    let owner: Definition | undefined;
    for (const { 0: head, 1: keyword = '', 2: name = '', index } of file.code.matchAll(DEFINITION)) {
      while (owner && owner.end <= index) owner = owner.owner;
      const definition = { ...expressionAt(file, index + head.length), keyword, name, owner };
      this.definitions.push(definition);
      this.byName.set(name, [...(this.byName.get(name) ?? []), definition]);
      if (isTemplate(definition)) owner = definition;
    }
  }
}

export function textOf({ file, start, end }: Snippet): string {
  return file.code.slice(start, end);
}

export function contains(outer: Snippet, inner: Snippet): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function isTemplate({ keyword }: Definition): boolean {
  return keyword === 'object' || keyword === 'trait' || keyword === 'class';
}

/** From `start` to the comma, closing bracket or line end that ends the expression there. */
export function expressionAt(file: BuildFile, start: number): Snippet {
  const { code } = file;
  let depth = 0;
  let last = '=';
  let end = start;
  for (; end < code.length; end++) {
    const character = code.charAt(end);
    if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
    if (depth > 0) continue;
    if (depth < 0 || character === ',' || character === ';') break;
    if (character === '\n') {
      CONTINUATION.lastIndex = end;
      if (!'=+:.'.includes(last) && !CONTINUATION.test(code)) break;
    } else if (character > ' ') last = character;
  }
  return { file, start, end };
}

function blanked(token: string): string {
  if (token.startsWith('/')) return ' ';
  if (HARMLESS_STRING.test(token)) return token;
  // In `s"$base-RC1"` the series comes from `base`, so the reference is kept.
  const spliced = LEADING_SPLICE.exec(token)?.[1];
  return spliced === undefined ? '""' : `"" + ${spliced}`;
}
