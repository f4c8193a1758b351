// Finds the uses of a name in the project, and sorts them by what they are tied to.
import { addTo, distinct, getOrCreate } from '../../model/collections';
import type { Mention } from '../../model/mention';
import { type Method, CONSTRUCTOR } from '../../model/method';
import {
  type Definition,
  type SourceFile,
  Modifier,
  definitionAt,
  enclosingTemplate,
  has,
  isObject,
} from '../../model/outline';
import type { Type } from '../../model/types';
import { isInPattern, readMention, tokensNamed } from '../../syntax/bodies/mentions';
import { Token, isName } from '../../syntax/tokens';
import { tokensOf } from '../../syntax/tokens/file-tokens';
import { endOfMatch } from '../../syntax/tokens/literals';
import { descendantsOf } from '../methods/families';
import { clausesOf, qualifierOf } from '../names/imports';
import { memberOf } from '../names/members';
import { type View, perView } from '../project';
import { appliedResultAt } from './applied-results';
import { calleeOfReference } from './callees';
import { type Tie, tie } from './ties';

/** A use of a method: a call, a bare reference, or an import by name. */
export interface Call {
  readonly file: SourceFile;
  readonly mention: Mention;
  /** The alternatives that it chooses from. Empty for a call that could not be tied to any. */
  readonly candidates: readonly Method[];
  /** The type of its receiver. */
  readonly site: Type | undefined;
}

/** Tying a use is costly, so a form says which ones it cares about. Results are remembered by the identity of this function. */
export interface MentionFilter {
  (mention: Mention, file: SourceFile): boolean;
  /** Set if it passes only names without arguments: a sticky pattern of what can follow them, which spares most files. */
  readonly bareEnding?: RegExp;
}

export interface Uses {
  readonly byOwner: Map<Definition, Call[]>;
  readonly unknown: Call[];
  readonly converted: Call[];
  /** The possible calls, by the shapes of the methods asked about. */
  readonly fitting: Map<string, readonly Call[]>;
}

function record(uses: Uses, file: SourceFile, mention: Mention, tied: Tie): void {
  if (tied === 'other') return;
  if (typeof tied === 'string') return void uses[tied].push({ file, mention, candidates: [], site: undefined });
  const call = { file, mention, candidates: tied.methods, site: tied.site };
  for (const owner of distinct(tied.methods.map((method) => method.owner))) addTo(uses.byOwner, owner, call);
}

/** Records the import of a name, and returns the new name that it gives, if any. */
function recordImport(
  view: View,
  uses: Uses,
  definition: Definition,
  offset: number,
  filter: MentionFilter,
): string | undefined {
  const { file } = definition;
  for (const clause of clausesOf(definition)) {
    const selector = clause.selectors.find(({ start }) => start === offset);
    if (!selector) continue;
    const name = tokensOf(file).span(tokensOf(file).indexAt(offset));
    const mention: Mention = {
      ...selector,
      name,
      role: 'import',
      receiver: undefined,
      infix: false,
      typeArguments: undefined,
      lists: [],
      eta: undefined,
    };
    const qualifier = qualifierOf(view, definition, clause);
    const binding =
      qualifier && filter(mention, file) ? memberOf(view, qualifier, selector.name, 'terms', file) : undefined;
    if (binding?.kind === 'definition' && binding.definition.kind === 'def')
      record(uses, file, mention, calleeOfReference(view, { binding }) ?? 'other');
    return selector.alias === selector.name || selector.alias === '_' ? undefined : selector.alias;
  }
  return undefined;
}

/** `Store[A] { type Key = Int }` looks like a call with a block. */
function isWrittenType(file: SourceFile, { start, role, lists }: Mention): boolean {
  if (role !== 'term' || lists[0]?.style !== 'braces') return false;
  const tokens = tokensOf(file);
  const first = tokens.indexAt(start);
  return (
    (tokens.kind(first - 1) === Token.Colon && !tokens.startsLine(first)) || definitionAt(file, start).kind === 'type'
  );
}

function recordToken(
  view: View,
  uses: Uses,
  file: SourceFile,
  token: number,
  filter: MentionFilter,
  needsArguments: boolean,
): void {
  const tokens = tokensOf(file);
  const mention = readMention(tokens, token);
  if (!mention || (needsArguments && mention.lists.length === 0 && mention.role !== 'creation')) return;
  if (filter(mention, file) && !isInPattern(tokens, token) && !isWrittenType(file, mention))
    record(uses, file, mention, view.project.guarded(file, () => tie(view, file, mention)) ?? 'unknown');
}

function recordName(
  view: View,
  uses: Uses,
  file: SourceFile,
  name: string,
  filter: MentionFilter,
  needsArguments: boolean,
): void {
  const tokens = tokensOf(file);
  const names = new Set([name]);
  for (const spelling of names) {
    for (const token of tokensNamed(tokens, spelling)) {
      const around = definitionAt(file, tokens.start(token));
      if (around.kind !== 'import' && around.kind !== 'export')
        recordToken(view, uses, file, token, filter, needsArguments);
      else names.add(recordImport(view, uses, around, tokens.start(token), filter) ?? name);
    }
  }
}

const usesBy = perView((_, _filter: MentionFilter) => new Map<string | Definition | SourceFile, Uses>());

function remembered(
  view: View,
  filter: MentionFilter,
  key: string | Definition | SourceFile,
  search: (uses: Uses) => void,
): Uses {
  return getOrCreate(usesBy(view, filter), key, () => {
    const uses: Uses = { byOwner: new Map(), unknown: [], converted: [], fitting: new Map() };
    search(uses);
    return uses;
  });
}

export function filesWith(view: View, name: string): SourceFile[] {
  return view.project.names
    .filesWith(name)
    .filter(({ scala }) => !scala.known || scala.versions.includes(view.version));
}

const RENAMING = /`?\s*(?:=>|\u21d2|as\b)/y;

function mayEndSo(text: string, name: string, ending: RegExp): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const endsSo = [ending, RENAMING].some((pattern) => endOfMatch(pattern, text, at + name.length) >= 0);
    if (endsSo && !/\w/.test(text.charAt(at - 1))) return true;
  }
  return false;
}

function usesOfName(view: View, name: string, filter: MentionFilter, needsArguments: boolean): Uses {
  return remembered(view, filter, needsArguments ? `${name} (` : name, (uses) => {
    const files = filesWith(view, name).filter(
      ({ text }) => !filter.bareEnding || mayEndSo(text, name, filter.bareEnding),
    );
    for (const file of files) recordName(view, uses, file, name, filter, needsArguments);
  });
}

/** Every `name(...)` of a file, for the calls of `apply` on values. */
function applicationsIn(view: View, file: SourceFile, filter: MentionFilter): Uses {
  return remembered(view, filter, file, (uses) => {
    const tokens = tokensOf(file);
    for (let token = 0; token < tokens.count; token++) {
      const isApplied = [Token.OpenParen, Token.OpenBrace, Token.OpenBracket].includes(tokens.kind(token + 1));
      if (isApplied && (isName(tokens.kind(token)) || tokens.kind(token) === Token.This))
        recordToken(view, uses, file, token, filter, true);
    }
    uses.unknown.length = uses.converted.length = 0;
    for (let token = 0; token < tokens.count; token++) {
      const mention = appliedResultAt(view, file, token, filter);
      if (mention) record(uses, file, mention, 'unknown');
    }
  });
}

/** Whether a file may give an object another name, as `val store = Store` does. */
function mayAlias({ text }: SourceFile, { name }: Definition): boolean {
  return [...text.matchAll(/=\s*([\w$.]+)\s*(?:[;)}\n]|\/\/)/g)].some(([, path]) => path?.endsWith(name));
}

/** A constructor is called by the name of its class, and `apply` by the name of an object or of any value. */
export function searchesFor(view: View, { name, owner }: Method, filter: MentionFilter): Uses[] {
  if (name === CONSTRUCTOR) {
    const selfCalls = remembered(view, filter, owner, (uses) => {
      for (const token of tokensNamed(tokensOf(owner.file), name, owner))
        recordToken(view, uses, owner.file, token, filter, true);
    });
    return [usesOfName(view, owner.name, filter, true), selfCalls];
  }
  const byName = usesOfName(view, name, filter, false);
  if (name !== 'apply' || filter.bareEnding) return [byName];
  const holders = [owner, ...descendantsOf(view, owner)].filter((holder) => holder.name !== '');
  const files = distinct(
    holders.flatMap((holder) => {
      // An implicit class is reached by an import from the object around it.
      const name =
        has(holder, Modifier.Implicit) && holder.kind === 'class'
          ? (enclosingTemplate(holder.parent) ?? holder).name
          : holder.name;
      return filesWith(view, name).filter((file) => !isObject(holder) || mayAlias(file, holder));
    }),
  );
  return [
    byName,
    ...holders.filter(isObject).map((object) => usesOfName(view, object.name, filter, true)),
    ...files.map((file) => applicationsIn(view, file, filter)),
  ];
}
