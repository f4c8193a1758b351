// Enough of a reader for the Scala that sbt and Mill builds are written in: which name is defined where, and what
// each definition refers to. It sees text, not meaning, so its answers are evidence and not proof.
import { addTo, memoized } from '../../model/collections';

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
const LOOK_BEHIND = 60;
const BRACKET = /[()[\]{}]/g;
const BRACKET_OR_SEPARATOR = /[()[\]{},;\n]/g;
const CONTINUATION = /\s*(?:[.+:{]|(?:extends|with|else)\b)/y;

export class BuildCode {
  readonly files: readonly BuildFile[];
  readonly definitions: Definition[] = [];
  private readonly byName = new Map<string, Definition[]>();
  private readonly byFile = new Map<BuildFile, Definition[]>();
  private readonly users = memoized((definition: Definition) => this.findUsers(definition));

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

  /**
   * The definitions that `snippet` is part of, those that refer to them, and so on. It goes on from those that `follow`
   * accepts. Few definitions lead to a version, so this way round is far less work than `reach` from every module.
   */
  dependents(snippet: Snippet, follow: (definition: Definition) => boolean): Set<Definition> {
    const found = new Set(this.around(snippet));
    for (const definition of found) if (follow(definition)) this.users(definition).forEach((user) => found.add(user));
    return found;
  }

  private references(snippet: Snippet): Definition[] {
    return [...textOf(snippet).matchAll(REFERENCE)].flatMap(([, selection, chain]) => {
      const names = selection === undefined ? (chain?.split('.') ?? []) : [];
      return names.flatMap((name, index) => this.lookUp(name, names[index - 1], snippet));
    });
  }

  private findUsers(definition: Definition): Definition[] {
    const { name } = definition;
    const users: Definition[] = [];
    for (const file of this.files) {
      for (let start = file.code.indexOf(name); start >= 0; start = file.code.indexOf(name, start + 1)) {
        const mention = { file, start, end: start + name.length };
        if (this.meaningsOf(mention).includes(definition)) users.push(...this.around(mention));
      }
    }
    return users;
  }

  /** None where the text is part of a longer word, a member of some value, or the name in a definition. */
  private meaningsOf(mention: Snippet): readonly Definition[] {
    const { file, start, end } = mention;
    const before = file.code.slice(Math.max(0, start - LOOK_BEHIND), start);
    if (/[\w"]/.test(file.code.charAt(end)) || /(?:[\w"]|\b(?:val|var|def|object|trait|class) +)$/.test(before))
      return [];
    const qualifier = before.endsWith('.') ? /\w*(?=\.$)/.exec(before)?.[0] : undefined;
    return this.lookUp(textOf(mention), qualifier, mention);
  }

  private around(snippet: Snippet): Definition[] {
    return this.byFile.get(snippet.file)?.filter((definition) => contains(definition, snippet)) ?? [];
  }

  private collectDefinitions(file: BuildFile): void {
    let owner: Definition | undefined;
    for (const { 0: head, 1: keyword = '', 2: name = '', index } of file.code.matchAll(DEFINITION)) {
      while (owner && owner.end <= index) owner = owner.owner;
      const { start, end } = expressionAt(file, index + head.length);
      const definition: Definition = { file, start, end, keyword, name, owner };
      this.definitions.push(definition);
      addTo(this.byName, name, definition);
      addTo(this.byFile, file, definition);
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
  for (let [position, depth] = [start, 0]; ;) {
    const next = depth > 0 ? BRACKET : BRACKET_OR_SEPARATOR;
    next.lastIndex = position;
    if (!next.test(code)) return { file, start, end: code.length };
    position = next.lastIndex;
    const end = position - 1;
    const character = code.charAt(end);
    if ('([{'.includes(character)) depth++;
    else if (depth > 0) depth--;
    else if (character !== '\n' || !goesOn(code, start, end)) return { file, start, end };
  }
}

function goesOn(code: string, start: number, lineEnd: number): boolean {
  const last = code.slice(start, lineEnd).trimEnd().at(-1) ?? '=';
  CONTINUATION.lastIndex = lineEnd;
  return '=+:.'.includes(last) || CONTINUATION.test(code);
}

function blanked(token: string): string {
  if (token.startsWith('/')) return ' ';
  if (HARMLESS_STRING.test(token)) return token;
  // In `s"$base-RC1"` the series comes from `base`, so the reference is kept.
  const spliced = LEADING_SPLICE.exec(token)?.[1];
  return spliced === undefined ? '""' : `"" + ${spliced}`;
}
