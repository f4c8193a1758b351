// The code of each definition as expressions, read on first use.
import { memoized } from '../../model/collections';
import { type Binder, type Expression, type Pattern, childrenOf, pathsIn, subpatternsOf } from '../../model/expression';
import {
  type Definition,
  Modifier,
  type SourceFile,
  definitionAt,
  has,
  isTemplate,
  isTopLevelScope,
  outwardsFrom,
} from '../../model/outline';
import type { Span } from '../../model/source';
import { headerOf } from '../headers';
import { Token } from '../tokens';
import { tokensOf } from '../tokens/file-tokens';
import { ExpressionParser } from './expression-parser';

export interface Code {
  /** The right side of a method or a value; the statements of a template. */
  readonly body: Expression | undefined;
  /** By the offset at which each starts. */
  readonly defaults: ReadonlyMap<number, Expression>;
  /** The calls of the parents' constructors. */
  readonly parents: readonly Expression[];
  /** The left side of `val (a, b) = ...`. */
  readonly pattern: Pattern | undefined;
  /** Every expression, outer ones first. Those in patterns are not among them. */
  readonly expressions: readonly Expression[];
  /** Names, selections and constructors, by the offset at which the name is written. */
  readonly names: ReadonlyMap<number, Expression>;
  /** Outer ones first. */
  readonly binders: readonly Binder[];
}

function bodySpanOf(definition: Definition): Span | undefined {
  const { kind, file, bodyStart, bodyEnd, self, headerEnd, end } = definition;
  if (kind === 'type' || kind === 'extension' || kind === 'import' || kind === 'export') return undefined;
  if (bodyStart < 0) return isTopLevelScope(definition) ? { start: headerEnd, end } : undefined;
  if (!isTemplate(definition) && kind !== 'package') return { start: bodyStart, end: bodyEnd };
  const tokens = tokensOf(file);
  const opener = tokens.indexAt(self ? self.end : bodyStart);
  return { start: tokens.end(opener), end: file.text[bodyStart] === '{' ? bodyEnd - 1 : bodyEnd };
}

function bindersIn(pattern: Pattern): Pick<Binder, 'name' | 'type' | 'isImplicit'>[] {
  const inner = subpatternsOf(pattern).flatMap(bindersIn);
  if (pattern.kind !== 'variable') return inner;
  const type = pattern.inner?.kind === 'typed' ? pattern.inner.type : undefined;
  return [{ name: pattern.name, type, isImplicit: pattern.name.text === 'given' }, ...inner];
}

function bindersOf(holder: Expression): Binder[] {
  if (holder.kind === 'match')
    return holder.clauses.flatMap(({ pattern, extent }, index) =>
      bindersIn(pattern).map((binder) => ({ ...binder, extent, holder, index })),
    );
  if (holder.kind !== 'lambda') return [];
  const extent = { start: holder.body.start, end: holder.end };
  return holder.parameters.map((parameter, index) => ({ ...parameter, extent, holder, index }));
}

/** Gives each expression its parent, and lists them. A chain of calls may be too long for recursion. */
function linked(roots: readonly Expression[]): Expression[] {
  const all = [...roots];
  for (const parent of all) {
    for (const child of childrenOf(parent)) {
      child.parent = parent;
      all.push(child);
    }
  }
  return all;
}

function readCode(definition: Definition): Code {
  const { file } = definition;
  const tokens = tokensOf(file);
  const parser = new ExpressionParser(tokens, definition);
  const header = has(definition, Modifier.Defaults) || isTemplate(definition) ? headerOf(definition) : undefined;
  const values = header?.lists.flatMap(({ parameters }) => parameters.flatMap((each) => each.default ?? [])) ?? [];
  const defaults = new Map(values.map((value) => [value.start, parser.read(value)]));
  const parents = (header?.parents ?? [])
    .filter(
      ({ type, argumentLists }, index) => type.start >= definition.start && (index === 0 || argumentLists.length > 0),
    )
    .map(({ type, argumentLists }) =>
      parser.readParent({ start: type.start, end: (argumentLists.at(-1) ?? type).end }),
    );
  const span = bodySpanOf(definition);
  const body = span && parser.read(span);
  const first = tokens.indexAt(definition.keywordStart) + 1;
  const last = tokens.findKind(first, tokens.indexAt(definition.headerEnd), Token.Colon);
  const pattern = has(definition, Modifier.Pattern) ? parser.readPattern(first, last) : undefined;

  const expressions = linked([...defaults.values(), ...parents, ...(body ? [body] : [])]);
  const patterns = expressions.flatMap((each) =>
    each.kind === 'match' ? each.clauses.map((clause) => clause.pattern) : [],
  );
  const inPatterns = linked([...patterns, ...(pattern ? [pattern] : [])].flatMap(pathsIn));
  const names = new Map<number, Expression>();
  for (const each of expressions) {
    if (each.kind === 'name') names.set(each.start, each);
    else if (each.kind === 'select' || each.kind === 'new') names.set(each.nameSpan.start, each);
  }
  for (const each of inPatterns.filter(({ kind }) => kind === 'name')) {
    names.set(each.start, each);
    patternNames.add(each);
  }
  return { body, defaults, parents, pattern, expressions, names, binders: expressions.flatMap(bindersOf) };
}

const patternNames = new WeakSet<Expression>();

/** Whether a name is that of an extractor, or of a value that a pattern compares with. */
export const isInPattern = (name: Expression): boolean => patternNames.has(name);

const codeByDefinition = memoized(readCode);

/** The values of `val a, b = ...` and of one pattern share their code. */
export function codeOf(definition: Definition): Code {
  const isValue = definition.kind === 'val' || definition.kind === 'var';
  return codeByDefinition(isValue ? definitionAt(definition.file, definition.start) : definition);
}

/** The definitions whose code is around an offset, outwards. */
function ownersAround(file: SourceFile, offset: number): Definition[] {
  return [...outwardsFrom(definitionAt(file, offset))].filter(({ kind }) => kind !== 'block');
}

export function codeAt(file: SourceFile, offset: number): Code {
  return codeOf(ownersAround(file, offset)[0] ?? file.root);
}

/** The name, selection or constructor that is written at an offset. Nothing in a type, an import or a declaration. */
export function nameAt(file: SourceFile, offset: number): Expression | undefined {
  return codeAt(file, offset).names.get(offset);
}

/** Those that are visible at an offset or declared there, innermost first. A definition may still shadow one. */
export function bindersAt(file: SourceFile, offset: number): Binder[] {
  const owners = ownersAround(file, offset);
  // Only a block or an anonymous class can stand inside a lambda.
  const outermost = [...outwardsFrom(owners[0])].findLast(({ kind }) => kind === 'block' || kind === 'anonymous');
  const count = outermost ? owners.findIndex(({ start }) => start < outermost.start) + 1 : 1;
  return owners
    .slice(0, Math.max(count, 1))
    .flatMap((owner) => codeOf(owner).binders.toReversed())
    .filter(({ extent, name }) => name.start === offset || (extent.start <= offset && offset < extent.end));
}

export function binderAt(file: SourceFile, name: string, offset: number): Binder | undefined {
  const binders = bindersAt(file, offset).filter((binder) => binder.name.text === name);
  return binders.find((binder) => binder.name.start === offset) ?? binders[0];
}

/** Every expression of a definition, and of those inside it. */
export function expressionsIn(definition: Definition): Expression[] {
  const own = definition.kind === 'block' ? [] : codeOf(definition).expressions;
  return [...own.filter(({ owner }) => owner === definition), ...definition.children.flatMap(expressionsIn)];
}
