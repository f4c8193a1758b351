import { NONE, trimmed } from '../../model/collections';
import type { Annotation, Header, Parameter, ParameterList, Parent } from '../../model/header';
import { type Definition, Modifier, type SourceFile, has, lacksParents, isTemplate } from '../../model/outline';
import type { Span } from '../../model/source';
import { afterAnnotation, afterModifiers, isAccessModifier, modifiersIn } from '../modifiers';
import { givenColon } from '../outline/header-extent';
import { type Tokens, Token, isArrow, isName } from '../tokens';
import { tokenize } from '../tokens/lexer';
import { endOfMatch } from '../tokens/literals';
import { afterPath } from '../tokens/paths';
import { UnreadableHeader, readBounds, readParameter, readParameterList, readTypeParameters } from './parameters';

type Draft = { -readonly [Key in keyof Header]: Header[Key] };

export function emptyHeader(listsEnd: number): Draft {
  return {
    annotations: NONE,
    access: undefined,
    typeParameters: NONE,
    typeParameterClause: undefined,
    lists: NONE,
    constructorModifiers: 0,
    listsEnd,
    result: undefined,
    lower: undefined,
    upper: undefined,
    parents: NONE,
    problem: undefined,
  };
}

/** The parts of a definition's signature, read on first use. */
export function headerOf(definition: Definition): Header {
  return (definition.header ??= deferredHeaders.get(definition)?.() ?? readHeader(definition));
}

const deferredHeaders = new WeakMap<Definition, () => Header>();

/** Says how to read a header that is not written in Scala. */
export function deferHeader(definition: Definition, read: () => Header): void {
  deferredHeaders.set(definition, read);
}

/** False if a definition has no parameter or type parameter of this name. It saves reading most headers. */
export function mayDeclareInHeader({ header, file, nameEnd, headerEnd }: Definition, name: string): boolean {
  return headerEnd > nameEnd && (header !== undefined || file.text.slice(nameEnd, headerEnd).includes(name));
}

const WITHOUT_TYPE_PARAMETERS = /[(:]| extends /y;

/** The same for type parameters alone, which rules out far more. */
export function mayDeclareType(definition: Definition, name: string): boolean {
  const { kind, file, nameEnd, headerEnd } = definition;
  if (headerEnd === nameEnd || kind === 'val' || kind === 'var' || kind === 'object' || kind === 'anonymous')
    return false;
  if (definition.header) return true;
  // A method's clauses may interleave.
  const mayHaveAny =
    (kind !== 'class' && kind !== 'trait') || endOfMatch(WITHOUT_TYPE_PARAMETERS, file.text, nameEnd) < 0;
  return mayHaveAny && mayDeclareInHeader(definition, name);
}

const filesWithProblems = new WeakSet<SourceFile>();

/** Whether any header that has been read in a file was unreadable. */
export function hasMetProblem(file: SourceFile): boolean {
  return filesWithProblems.has(file);
}

function readHeader(definition: Definition): Header {
  const header = emptyHeader(definition.nameEnd);
  if (['file', 'package', 'block', 'import', 'export'].includes(definition.kind)) return header;
  const tokens = tokenize(definition.file.text, definition.start, definition.headerEnd);
  try {
    if (definition.modifiers !== 0) readModifiers(header, tokens, tokens.indexAt(definition.keywordStart));
    readSignature(header, tokens, definition);
  } catch (error) {
    if (!(error instanceof UnreadableHeader)) throw error;
    header.problem = error.message;
    filesWithProblems.add(definition.file);
  }
  return header;
}

function readModifiers(header: Draft, tokens: Tokens, to: number): void {
  const annotations: Annotation[] = [];
  for (let at = 0; at < to;) {
    const kind = tokens.kind(at);
    const next = kind === Token.At ? afterAnnotation(tokens, at) : tokens.after(at);
    if (kind === Token.At) {
      const argument =
        tokens.kind(next - 1) === Token.CloseParen ? tokens.snippet(tokens.partner(next - 1) + 1, next - 1).text : '';
      annotations.push({
        start: tokens.start(at),
        end: tokens.end(next - 1),
        name: tokens.snippet(at + 1, afterPath(tokens, at + 1)).text,
        argument,
      });
    } else if (isAccessModifier(kind)) {
      header.access = tokens.snippet(at, tokens.kind(next) === Token.OpenBracket ? tokens.after(next) : next);
    }
    at = next;
  }
  header.annotations = trimmed(annotations);
}

function readSignature(header: Draft, tokens: Tokens, definition: Definition): void {
  const { kind } = definition;
  const afterName = tokens.indexAt(definition.nameEnd);
  if (kind === 'given' || kind === 'instance') return readGiven(header, tokens, definition);
  if (lacksParents(definition)) return readExpectedParent(header, definition);
  if (kind === 'anonymous') return readParents(header, tokens, afterName);
  if (has(definition, Modifier.Pattern)) return;
  const rest = kind === 'val' || kind === 'var' ? afterName : readClauses(header, tokens, afterName);
  if (isTemplate(definition))
    return readParents(header, tokens, tokens.findKind(rest, tokens.count, Token.Extends) + 1);
  const sign = tokens.find(rest, tokens.count, (token) => token === (kind === 'type' ? Token.Equals : Token.Colon));
  if (kind === 'type') ({ lower: header.lower, upper: header.upper } = readBounds(tokens, rest, sign));
  if (sign + 1 < tokens.count) header.result = tokens.snippet(sign + 1, tokens.count);
  else if (sign < tokens.count) throw new UnreadableHeader('a type is missing');
}

/** V8's `concat` is slow, and most lists are the first. */
const withItem = <Item>(items: readonly Item[], item: Item): Item[] =>
  items.length === 0 ? [item] : items.concat(item);

/** Reads type parameters, a constructor's modifiers and parameter lists, and returns the token after them. */
function readClauses(header: Draft, tokens: Tokens, from: number): number {
  for (let at = from; ; header.listsEnd = tokens.end(at - 1)) {
    const kind = tokens.kind(at);
    if (kind === Token.At) at = afterConstructorAnnotation(tokens, at);
    else if (isAccessModifier(kind)) {
      const next = tokens.kind(at + 1) === Token.OpenBracket ? tokens.after(at + 1) : at + 1;
      header.constructorModifiers = modifiersIn(tokens, at, (at = next));
    } else if (kind === Token.OpenBracket) {
      addTypeParameters(header, tokens, at);
      at = tokens.after(at);
    } else if (kind === Token.OpenParen) {
      header.lists = withItem(header.lists, readParameterList(tokens, at));
      at = tokens.after(at);
    } else return at;
  }
}

/** In `class A @Inject (x: X)`, Scala 3 takes the list as the constructor's; so do all versions with a second `()`. */
function afterConstructorAnnotation(tokens: Tokens, annotation: number): number {
  const firstList = afterAnnotation(tokens, annotation, 0);
  let at = firstList;
  for (; tokens.kind(at) === Token.OpenParen; at = tokens.after(at)) {
    const first = afterModifiers(tokens, at + 1);
    const kind = tokens.kind(first);
    const declares = kind === Token.Val || kind === Token.Var || kind === Token.Using;
    if (kind === Token.CloseParen ? at > firstList : declares || tokens.kind(first + 1) === Token.Colon) break;
  }
  return at;
}

function addTypeParameters(header: Draft, tokens: Tokens, open: number): void {
  header.typeParameters = header.typeParameters.concat(readTypeParameters(tokens, open));
  header.typeParameterClause ??= tokens.span(open, tokens.after(open));
}

function readParents(header: Draft, tokens: Tokens, from: number): void {
  const parents: Parent[] = [];
  const last = tokens.find(from, tokens.count, (kind, at) => kind === Token.Derives && at > from);
  for (let start = from; start < last;) {
    const end = tokens.find(start, last, (kind) => kind === Token.With || kind === Token.Comma);
    const typeEnd = tokens.find(tokens.after(start), end, (kind) => kind === Token.OpenParen || kind === Token.At);
    const argumentLists: Span[] = [];
    for (let open = typeEnd; tokens.kind(open) === Token.OpenParen; open = tokens.after(open)) {
      argumentLists.push(tokens.span(open, tokens.after(open)));
    }
    if (end > start && tokens.kind(start) !== Token.OpenBrace)
      parents.push({ type: tokens.snippet(start, typeEnd), argumentLists: trimmed(argumentLists) });
    start = end + 1;
  }
  header.parents = trimmed(parents);
}

/** Scala 3's `new { ... }` extends its expected type, which is plain where it is all of a typed definition's body. */
function readExpectedParent(header: Draft, { parent, start, end }: Definition): void {
  const holder = parent?.kind === 'block' && parent.start === start ? parent.parent : parent;
  const type = holder?.bodyStart === start && holder.bodyEnd === end ? headerOf(holder).result : undefined;
  if (type) header.parents = [{ type, argumentLists: NONE }];
}

/** Reads both `given f[A](using X): T` and `given f: [A] => X => T`. */
function readGiven(header: Draft, tokens: Tokens, definition: Definition): void {
  let at = tokens.indexAt(definition.keywordStart) + 1;
  const colon = givenColon(tokens, at);
  if (colon >= 0) {
    readClauses(header, tokens, isName(tokens.kind(at)) ? at + 1 : at);
    at = colon + 1;
  }
  for (let arrow; (arrow = tokens.findKind(at, tokens.count, Token.Arrow)) < tokens.count; at = arrow + 1) {
    if (tokens.kind(at) === Token.OpenBracket) addTypeParameters(header, tokens, at);
    else header.lists = header.lists.concat(readCondition(tokens, at, arrow));
  }
  if (at >= tokens.count || isArrow(tokens.kind(at))) throw new UnreadableHeader('a given has no type');
  if (definition.kind === 'instance') readParents(header, tokens, at);
  else header.result = tokens.snippet(at, tokens.count);
}

function readCondition(tokens: Tokens, from: number, to: number): ParameterList {
  const isList = tokens.kind(from) === Token.OpenParen && tokens.after(from) === to;
  const items: [number, number][] = isList ? tokens.items(from) : [[from, to]];
  const parameters: Parameter[] = items.map((item) => readParameter(tokens, ...item, true));
  return { ...tokens.span(from, to), kind: 'using', parameters };
}
