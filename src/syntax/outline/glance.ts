// What a file may declare, told from its bare text at a fraction of the cost of an outline. It only rules out: a word
// in a comment or a string counts, and whatever is not plain leaves everything possible.
import { endOfLine } from '../../model/lines';
import { isReserved } from '../tokens/characters';

export interface Glance {
  /** The package of the plain clauses that the file starts with. All that it declares is in this one, or below it. */
  readonly packageName: string;
  /** Whether it may have a package object, or a further clause. */
  readonly mayNestPackages: boolean;
  readonly mayExport: boolean;
  /** The `stemOf` each class, trait and `type`, at any depth. Nothing if there may be types that no keyword precedes. */
  readonly typeStems: readonly string[] | undefined;
}

/** The start of a name, which is found without knowing where a name ends. */
export function stemOf(name: string): string {
  return /^[A-Za-z0-9]+/.exec(name)?.[0] ?? name.charAt(0);
}

const NEXT_CODE = /\S/g;

/** It stops at a comment that has another inside. */
function afterComments(text: string, from: number): number {
  for (NEXT_CODE.lastIndex = from; ;) {
    const at = NEXT_CODE.exec(text)?.index ?? text.length;
    const close = text.startsWith('/*', at) ? text.indexOf('*/', at + 2) : -1;
    if (text.startsWith('//', at)) NEXT_CODE.lastIndex = endOfLine(text, at);
    else if (close >= 0 && !text.slice(at + 2, close + 1).includes('/*')) NEXT_CODE.lastIndex = close + 2;
    else return at;
  }
}

const PLAIN_CLAUSE = /package +([A-Za-z]\w*(?:\.[A-Za-z]\w*)*) *[\r\n]/y;

/** The names in the clauses at the top that hold all the rest of the file, and where that starts. */
function leadingClauses(text: string): { names: string[]; end: number } {
  const names: string[] = [];
  for (let end = afterComments(text, 0); ;) {
    PLAIN_CLAUSE.lastIndex = end;
    const path = PLAIN_CLAUSE.exec(text)?.[1]?.split('.');
    if (!path || path.some(isReserved)) return { names, end };
    const next = afterComments(text, PLAIN_CLAUSE.lastIndex);
    // The clause may yet get a body or more of its path.
    if (/[{:./]/.test(text.charAt(next))) return { names, end };
    names.push(...path);
    end = next;
  }
}

const KEYWORD = /(class|trait|type|enum|export|package)(?![A-Za-z0-9_$])(?=\s*`?([A-Za-z0-9]+|\/[/*]|[^]))/g;

export function glanceAt(text: string): Glance {
  const { names, end } = leadingClauses(text);
  const stems: string[] = [];
  let mayNestPackages = false;
  let mayExport = false;
  let hasOtherTypes = false;
  KEYWORD.lastIndex = end;
  for (let match = KEYWORD.exec(text); match; match = KEYWORD.exec(text)) {
    const { 1: keyword, 2: stem = '', index } = match;
    // It is the end of a longer word, or selected, as in `x.type`.
    if (/[A-Za-z.]/.test(text.charAt(index - 1))) continue;
    if (keyword === 'package') mayNestPackages = true;
    else if (keyword === 'export') mayExport = true;
    else if (keyword === 'enum' || stem === '//' || stem === '/*') hasOtherTypes = true;
    else stems.push(stem);
  }
  const typeStems = mayExport || hasOtherTypes ? undefined : stems;
  return { packageName: names.join('.'), mayNestPackages, mayExport, typeStems };
}

/** The longest of the patterns below. */
const LOOK_BACK = ' import '.length;
const AFTER_KEYWORD = /(?:def|val|var|given|object|class|enum) $/;
const BEFORE_USE = /(?:[A-Za-z.[]|\simport )$/;

/** A pattern declares names without a keyword, so every mention counts but those in a path or in a longer word. */
export function mayDeclareTerm(text: string, name: string): boolean {
  if (!/^[A-Za-z0-9]+$/.test(name)) return text.includes(name);
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const next = text.charAt(at + name.length);
    if (/[A-Za-z0-9]/.test(next)) continue;
    const before = text.slice(Math.max(at - LOOK_BACK, 0), at);
    if (next === '.' ? AFTER_KEYWORD.test(before) : !BEFORE_USE.test(before)) return true;
  }
  return false;
}
