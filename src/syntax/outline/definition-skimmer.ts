import { type Definition, type DefinitionKind, Modifier } from '../../model/outline';
import { renames } from '../headers/imports';
import { afterClauses, afterType, isDefinitionKeyword, isTrailingColon, opensBody, selfTypeArrow } from '../lookahead';
import { afterModifiers, modifiersIn } from '../modifiers';
import { Token, isName } from '../tokens';
import { afterPath } from '../tokens/paths';
import type { Draft } from './draft';
import {
  callsConstructor,
  endOfClassHeader,
  endOfCreation,
  endOfGivenHeader,
  endOfImport,
  endOfValueNames,
  givenColon,
} from './header-extent';
import { parentNamesIn } from './parent-names';
import { patternVariables } from './patterns';
import { type Region, StatementSkimmer } from './statement-skimmer';

/** What is known of a definition when its keyword has been read. */
interface Start {
  readonly first: number;
  readonly keyword: number;
  readonly modifiers: number;
  readonly mark: number;
  readonly region: Region;
  readonly indent: number;
}

/** Finds each definition's name, header and body. What a header says is read later, if a rule asks. */
export class DefinitionSkimmer extends StatementSkimmer {
  skimFile(): Definition {
    const { tokens, builder } = this;
    const root = builder.begin('file', 0, 0, -1, 0);
    builder.finish(root, 0, this.statements(0, { to: tokens.count, indent: -1, inParens: false, holds: 'members' }));
    return Object.assign(root, { start: 0, headerEnd: 0, end: tokens.text.length });
  }

  /** What the braces that open here define. */
  skimBlock(open: number): readonly Definition[] {
    this.group(open, 0);
    return this.builder.last?.children ?? [];
  }

  protected definition(first: number, region: Region, indent: number): number {
    const { tokens, builder } = this;
    const keyword = afterModifiers(tokens, first);
    const kind = tokens.kind(keyword);
    const isEnumCase = kind === Token.Case && region.holds === 'enumMembers';
    if (keyword + 1 >= region.to || !(isEnumCase || isDefinitionKeyword(tokens, keyword))) {
      return keyword > first + 1 && keyword <= region.to ? keyword : -1;
    }
    const modifiers = modifiersIn(tokens, first, keyword);
    if (kind <= Token.Extension || modifiers & (Modifier.Inline | Modifier.Opaque)) builder.dialect = '3';
    const start: Start = { first, keyword, modifiers, mark: builder.mark, region, indent };
    if (kind === Token.Val || kind === Token.Var) return this.value(kind === Token.Val ? 'val' : 'var', start);
    if (kind === Token.Import || kind === Token.Export)
      return this.importClause(kind === Token.Import ? 'import' : 'export', start);
    if (kind === Token.Given) return this.given(start);
    if (kind === Token.Extension) return this.extension(start);
    if (kind === Token.Package && tokens.kind(keyword + 1) === Token.Object)
      return this.template('packageObject', start, keyword + 2);
    if (!isName(tokens.kind(keyword + 1)) && tokens.kind(keyword + 1) !== Token.This) return keyword + 1;
    switch (kind) {
      case Token.Def:
        return this.method(start);
      case Token.Type:
        return this.typeMember(start);
      case Token.Package:
        return this.packageClause(start);
      case Token.Case:
        return this.enumCases(start);
      case Token.Class:
        return this.template('class', start, keyword + 1);
      case Token.Trait:
        return this.template('trait', start, keyword + 1);
      default:
        return this.template(kind === Token.Enum ? 'enum' : 'object', start, keyword + 1);
    }
  }

  private begin(kind: DefinitionKind, start: Start, name: number): Draft {
    return this.builder.begin(kind, start.first, start.keyword, name, start.modifiers);
  }

  private method(start: Start): number {
    const { tokens, builder } = this;
    const draft = this.begin('def', start, start.keyword + 1);
    const afterLists = afterClauses(tokens, start.keyword + 2);
    this.parameterLists(draft, start.keyword + 2, afterLists, start.indent);
    if (!opensBody(tokens, afterLists)) return this.typeAndBody(draft, start, afterLists);
    draft.modifiers |= Modifier.Procedure;
    draft.headerEnd = tokens.end(afterLists - 1);
    draft.bodyStart = tokens.start(afterLists);
    builder.dialect ??= '2';
    return builder.finish(draft, start.mark, this.group(afterLists, start.indent));
  }

  /** Notes defaults and `using`, and skims the defaults, which may hold anonymous classes. */
  private parameterLists(draft: Draft, from: number, to: number, indent: number): void {
    const { tokens } = this;
    for (let open = from; open < to; open = tokens.after(open)) {
      if (tokens.kind(open) !== Token.OpenParen) continue;
      if (tokens.kind(open + 1) === Token.Using && isName(tokens.kind(open + 2))) this.builder.dialect = '3';
      const close = tokens.partner(open);
      if (tokens.findKind(open + 1, close, Token.Equals) === close) continue;
      draft.modifiers |= Modifier.Defaults;
      this.group(open, indent);
    }
  }

  private typeAndBody(draft: Draft, start: Start, from: number): number {
    const { tokens, builder } = this;
    const { region, indent } = start;
    const equals = tokens.kind(from) === Token.Colon ? afterType(tokens, from + 1, region.to, indent) : from;
    draft.headerEnd = tokens.end(equals - 1);
    if (tokens.kind(equals) !== Token.Equals) return builder.finish(draft, start.mark, equals);
    if (tokens.kind(equals + 1) === Token.Macro) draft.modifiers |= Modifier.Macro;
    const next = this.expression(equals + 1, region, indent);
    draft.bodyStart = this.startAfter(equals, next);
    return builder.finish(draft, start.mark, next);
  }

  /** Where the body between `=` and the token `next` starts, even if it is missing. */
  private startAfter(equals: number, next: number): number {
    return next > equals + 1 ? this.tokens.start(equals + 1) : this.tokens.end(equals);
  }

  private value(kind: DefinitionKind, start: Start): number {
    const { tokens } = this;
    const from = start.keyword + 1;
    const to = endOfValueNames(tokens, from, start.region.to);
    if (to === from + 1 && isName(tokens.kind(from))) return this.typeAndBody(this.begin(kind, start, from), start, to);
    return this.values(kind, start, to);
  }

  /** A list of names, or a pattern, which ends before the token `to`. */
  private values(kind: DefinitionKind, start: Start, to: number): number {
    const { tokens, builder } = this;
    const from = start.keyword + 1;
    const isList = tokens.kind(from + 1) === Token.Comma;
    const names = isList
      ? Array.from({ length: (to - from + 1) >> 1 }, (_, n) => from + 2 * n)
      : patternVariables(tokens, from, to);
    const pattern: Start = { ...start, modifiers: start.modifiers | (isList ? 0 : Modifier.Pattern) };
    const draft = this.begin(kind, pattern, names[0] ?? -1);
    const next = this.typeAndBody(draft, start, to);
    for (const name of names.slice(1)) {
      const { headerEnd, bodyStart } = draft;
      builder.finish(Object.assign(this.begin(kind, pattern, name), { headerEnd, bodyStart }), builder.mark, next);
    }
    return next;
  }

  private typeMember(start: Start): number {
    const { tokens } = this;
    const draft = this.begin('type', start, start.keyword + 1);
    let next = afterType(tokens, start.keyword + 2, start.region.to, start.indent);
    if (tokens.kind(next) === Token.Equals) {
      const equals = next;
      next = afterType(tokens, equals + 1, start.region.to, start.indent);
      draft.bodyStart = this.startAfter(equals, next);
    }
    draft.headerEnd = tokens.end(next - 1);
    this.builder.aliases.push(draft);
    return this.builder.finish(draft, start.mark, next);
  }

  private importClause(kind: DefinitionKind, start: Start): number {
    const { tokens } = this;
    const next = endOfImport(tokens, tokens.after(start.keyword + 1), start.region.to);
    const draft = this.begin(kind, start, -1);
    if (renames(tokens, start.keyword, next)) this.builder.aliases.push(draft);
    return this.builder.finish(draft, start.mark, next);
  }

  private packageClause(start: Start): number {
    const { tokens } = this;
    const draft = this.begin('package', start, start.keyword + 1);
    const next = Math.min(afterPath(tokens, start.keyword + 1), start.region.to);
    for (let at = start.keyword + 3; at < next; at += 2) draft.name += `.${tokens.name(at)}`;
    draft.nameEnd = draft.headerEnd = tokens.end(next - 1);
    if (tokens.kind(next) === Token.OpenBrace || tokens.kind(next) === Token.Colon)
      return this.body(draft, start, next);
    return this.builder.finish(draft, start.mark, this.statements(next, start.region));
  }

  private template(kind: DefinitionKind, start: Start, name: number): number {
    const { tokens } = this;
    if (name >= start.region.to || !isName(tokens.kind(name))) return name;
    const draft = this.begin(kind, start, name);
    const next = endOfClassHeader(tokens, name + 1, start.region.to);
    const parents = tokens.findKind(name + 1, next, Token.Extends);
    this.parameterLists(draft, name + 1, parents, start.indent);
    this.groupsIn(parents, next, start.indent);
    draft.parentNames = parentNamesIn(tokens, parents, next);
    return this.body(draft, start, next);
  }

  private enumCases(start: Start): number {
    const { tokens, builder } = this;
    let name = start.keyword + 1;
    const enumCase: Start = { ...start, modifiers: start.modifiers | Modifier.Case };
    if (tokens.kind(name + 1) !== Token.Comma) return this.template('enumCase', enumCase, name);
    for (; isName(tokens.kind(name)); name += 2) {
      builder.finish(this.begin('enumCase', { ...enumCase, first: name, keyword: name }, name), builder.mark, name + 1);
      if (tokens.kind(name + 1) !== Token.Comma) return name + 1;
    }
    return name;
  }

  private given(start: Start): number {
    const { tokens } = this;
    const from = start.keyword + 1;
    const colon = givenColon(tokens, from);
    const type = Math.max(colon + 1, from);
    const next = endOfGivenHeader(tokens, from, start.region.to);
    const opener = tokens.kind(next);
    const hasBody = opener === Token.With || opener === Token.Colon || opener === Token.OpenBrace;
    const isInstance = hasBody || (opener !== Token.Equals && callsConstructor(tokens, type, next));
    const draft = this.begin(
      isInstance ? 'instance' : 'given',
      start,
      colon >= 0 && isName(tokens.kind(from)) ? from : -1,
    );
    this.parameterLists(draft, from, colon, start.indent);
    if (!isInstance) return this.typeAndBody(draft, start, next);
    this.groupsIn(type, next, start.indent);
    draft.parentNames = parentNamesIn(tokens, tokens.indexAt(draft.nameEnd), next);
    return this.body(draft, start, next);
  }

  private extension(start: Start): number {
    const { tokens } = this;
    const draft = this.begin('extension', start, -1);
    const next = afterClauses(tokens, start.keyword + 1);
    this.parameterLists(draft, start.keyword + 1, next, start.indent);
    if (tokens.kind(next) === Token.OpenBrace || tokens.kind(next) === Token.Colon)
      return this.body(draft, start, next);
    draft.headerEnd = tokens.end(next - 1);
    draft.bodyStart = tokens.start(next);
    const isIndented = tokens.indent(next) > start.indent;
    const end = isIndented
      ? this.members(draft, next, this.indentedBody(start, next))
      : this.definition(next, start.region, start.indent);
    return this.builder.finish(draft, start.mark, Math.max(end, next));
  }

  protected creation(keyword: number, region: Region, indent: number): number {
    const { tokens, builder } = this;
    const { mark } = builder;
    const next = Math.min(endOfCreation(tokens, keyword + 1), region.to);
    this.groupsIn(keyword + 1, next, indent);
    const hasBody = opensBody(tokens, next) || (isTrailingColon(tokens, next) && tokens.indent(next + 1) > indent);
    if (!hasBody && tokens.findKind(keyword, next, Token.With) === next) return next;
    const start: Start = { first: keyword, keyword, modifiers: 0, mark, region, indent };
    const draft = this.begin('anonymous', start, -1);
    draft.parentNames = next > keyword + 1 ? parentNamesIn(tokens, keyword + 1, next) : undefined;
    if (!hasBody) return builder.finish(Object.assign(draft, { headerEnd: tokens.end(next - 1) }), mark, next);
    return this.body(
      draft,
      tokens.kind(next) === Token.Colon ? { ...start, indent: tokens.indent(next + 1) - 1 } : start,
      next,
    );
  }

  /** Finishes a template whose header ends before `opener`. */
  private body(draft: Draft, start: Start, opener: number): number {
    const { tokens, builder } = this;
    draft.headerEnd = tokens.end(opener - 1);
    const brace = tokens.kind(opener) === Token.With ? opener + 1 : opener;
    if (opensBody(tokens, brace)) {
      draft.bodyStart = tokens.start(brace);
      const to = tokens.partner(brace);
      this.members(draft, brace + 1, { to, indent: -1, inParens: false, holds: 'members' });
      return builder.finish(draft, start.mark, to + 1);
    }
    if (tokens.kind(opener) !== Token.Colon && tokens.kind(opener) !== Token.With)
      return builder.finish(draft, start.mark, opener);
    builder.dialect = '3';
    draft.bodyStart = tokens.start(opener);
    return builder.finish(draft, start.mark, this.members(draft, opener + 1, this.indentedBody(start, opener + 1)));
  }

  /** The first member sets the indentation of a body without braces. */
  private indentedBody({ region, indent }: Start, first: number): Region {
    return { ...region, indent: Math.max(indent + 1, this.tokens.indent(first)) };
  }

  private members(owner: Draft, from: number, region: Region): number {
    const { tokens } = this;
    const isInside = from < region.to && (tokens.indent(from) >= region.indent || !tokens.startsLine(from));
    const arrow = isInside ? selfTypeArrow(tokens, from, region.to) : -1;
    if (arrow >= 0) owner.self = tokens.span(from, arrow);
    return this.statements(arrow >= 0 ? arrow + 1 : from, {
      ...region,
      holds: owner.kind === 'enum' ? 'enumMembers' : 'members',
    });
  }
}
