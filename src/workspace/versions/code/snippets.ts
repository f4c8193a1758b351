// Stretches of the code that builds are written in, cut by brackets and indentation.
import { memoized } from '../../../model/collections';

export interface BuildFile {
  /** Its path from the build's folder. */
  readonly name: string;
  readonly text: string;
  /** As long as `text`, with comments and the insides of strings blank. */
  readonly code: string;
}

export interface Snippet {
  readonly file: BuildFile;
  readonly start: number;
  readonly end: number;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""+|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'/g;
const BRACKET = /[()[\]{}]/g;
const OPENING = /[([{]/g;
const BRACKET_OR_SEPARATOR = /[()[\]{},;\n]/g;
const CONTINUATION = /\s*(?:[.+:{]|(?:extends|with|else|then)\b)/y;
const OPENS_BLOCK = /(?:[:=]|=>|\b(?:then|else|match))$/;
const LEADS_ON = /(?:[=+:./]|=>|\b(?:else|with|extends|in))$/;
const NEXT_LINE = /(?:[ \t\r]*\n)+([ \t]*)/y;

export function buildFile(name: string, text: string): BuildFile {
  const blank = (token: string): string =>
    token.startsWith('/') ? ' '.repeat(token.length) : `"${' '.repeat(token.length - 2)}"`;
  let code: string | undefined;
  return {
    name,
    text,
    get code(): string {
      return (code ??= text.replace(COMMENT_OR_LITERAL, blank));
    },
  };
}

export function codeOf({ file, start, end }: Snippet): string {
  return file.code.slice(start, end);
}

export function textOf({ file, start, end }: Snippet): string {
  return file.text.slice(start, end);
}

export function contains(outer: Snippet, inner: Snippet): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** The part between two offsets into the snippet, without the space around it. */
export function part({ file, start, end }: Snippet, from: number = 0, to: number = end - start): Snippet {
  const code = file.code.slice(start + from, start + to);
  const first = start + to - code.trimStart().length;
  return { file, start: first, end: Math.max(first, start + from + code.trimEnd().length) };
}

const closingBrackets = memoized(({ code }: BuildFile): Map<number, number> => {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (BRACKET.lastIndex = 0; BRACKET.test(code);) {
    const index = BRACKET.lastIndex - 1;
    if ('([{'.includes(code.charAt(index))) open.push(index);
    else closing.set(open.pop() ?? -1, index);
  }
  return closing;
});

/** What stands between the bracket at `open` and its partner. */
export function inside(file: BuildFile, open: number): Snippet {
  return { file, start: open + 1, end: closingBrackets(file).get(open) ?? file.code.length };
}

/** The code with all that is in brackets blank, so that a pattern matches only at the top level. */
export function outlineOf(snippet: Snippet): string {
  const code = codeOf(snippet);
  let outline = '';
  for (OPENING.lastIndex = 0; OPENING.test(code); OPENING.lastIndex = outline.length) {
    const from = OPENING.lastIndex;
    const to = Math.min(inside(snippet.file, snippet.start + from - 1).end - snippet.start, code.length);
    outline += code.slice(outline.length, from) + ' '.repeat(to - from);
  }
  return outline + code.slice(outline.length);
}

/** The parts between the top-level matches of a global pattern, apart from empty ones. */
export function split(snippet: Snippet, separator: RegExp): Snippet[] {
  const parts: Snippet[] = [];
  let from = 0;
  for (const { 0: token, index } of outlineOf(snippet).matchAll(separator)) {
    parts.push(part(snippet, from, index));
    from = index + token.length;
  }
  return [...parts, part(snippet, from)].filter(({ start, end }) => start < end);
}

export interface Argument {
  readonly name: string | undefined;
  readonly value: Snippet;
}

/** The argument lists that follow the name which ends at `position`. */
export function argumentListsAt(file: BuildFile, position: number): Argument[][] {
  const lists: Argument[][] = [];
  const opening = /[ \t]*[([]/y;
  for (opening.lastIndex = position; opening.test(file.code);) {
    const list = inside(file, opening.lastIndex - 1);
    if (file.code[list.start - 1] === '(') lists.push(split(list, /,/g).map(asArgument));
    opening.lastIndex = list.end + 1;
  }
  return lists;
}

function asArgument(item: Snippet): Argument {
  const [head = '', name] = /^(\w+)\s*=(?![=>])/.exec(codeOf(item)) ?? [];
  return { name, value: part(item, head.length) };
}

export function argumentFor(list: readonly Argument[], name: string, position: number): Snippet | undefined {
  const positional = list[position]?.name === undefined ? list[position] : undefined;
  return (list.find((argument) => argument.name === name) ?? positional)?.value;
}

/**
 * From `start` to the comma, closing bracket or line end that ends the expression there. The header of a template
 * may have commas between its parents, and its body is indented from its first line.
 */
export function expressionAt(file: BuildFile, start: number, isTemplate: boolean = false): Snippet {
  const { code } = file;
  const margin = isTemplate ? code.slice(code.lastIndexOf('\n', start - 1) + 1, start).search(/\S/) : undefined;
  /** The indentation of the block without braces that the expression has entered. */
  let block = Infinity;
  for (let position = start; ;) {
    BRACKET_OR_SEPARATOR.lastIndex = position;
    if (!BRACKET_OR_SEPARATOR.test(code)) return { file, start, end: code.length };
    position = BRACKET_OR_SEPARATOR.lastIndex;
    const end = position - 1;
    const character = code.charAt(end);
    if ('([{'.includes(character)) position = inside(file, end).end + 1;
    else if (character === '\n') {
      NEXT_LINE.lastIndex = end;
      const indentation = NEXT_LINE.exec(code)?.[1]?.length ?? 0;
      position = NEXT_LINE.lastIndex;
      if (indentation >= block) continue;
      const line = code.slice(code.lastIndexOf('\n', end - 1) + 1, end).trimEnd();
      const ending = line.slice(-10);
      CONTINUATION.lastIndex = end;
      if (OPENS_BLOCK.test(ending) && indentation > (margin ?? line.search(/\S/))) block = indentation;
      else if (isTemplate && ending.endsWith(',')) continue;
      else if (!LEADS_ON.test(ending) && !CONTINUATION.test(code)) return { file, start, end };
    } else if (isTemplate && character === ',') continue;
    else if (block === Infinity || !',;'.includes(character)) return { file, start, end };
  }
}

/** The expression that gives a block its value. */
export function lastStatementOf(block: Snippet): Snippet {
  for (let rest = part(block); ;) {
    const { end } = expressionAt(rest.file, rest.start);
    const following = end < rest.end ? part(rest, end + 1 - rest.start) : undefined;
    if (!following || following.start === following.end) return rest;
    rest = following;
  }
}

/** For each bracket around `position`, outermost first, the code of the list item that leads to it; then that at `position`. */
export function pathTo(outer: Snippet, position: number): string[] {
  const outline = outlineOf({ ...outer, end: position });
  const open = /[([{] *$/.exec(outline)?.index;
  const item = outline.slice(outline.lastIndexOf(',') + 1, open);
  return open === undefined ? [item] : [item, ...pathTo({ ...outer, start: outer.start + open + 1 }, position)];
}
