// `// scala-overloads: ignore <rule>` and `@SuppressWarnings(Array("scala-overloads:<rule>"))`.
import { memoized } from '../../model/collections';
import { type Finding, type Location, locate, locateMethod } from '../../model/finding';
import { RULE_IDS } from '../../model/ids';
import { endOfLine, isFirstOnLine, startOfLine } from '../../model/lines';
import { type Definition, Modifier, type SourceFile, definitionAt, has } from '../../model/outline';
import type { Span } from '../../model/source';
import { searchFor } from '../../model/text-search';
import { commentsIn, headerOf, tokensOf } from '../../semantics';

export interface Suppression {
  readonly at: Location;
  /** As written, so perhaps no rule's id. Nothing stands for every rule. */
  readonly rule: string | undefined;
  readonly covers: Span;
  /** The word that stands where `ignore` should. Such a comment suppresses nothing. */
  readonly wrongWord?: string;
}

const COMMENT = /^\/[/*]+\s*scala-overloads:\s*([\w-]+)([^\r\n]*)/;
/** What other linters say. Any other word may be the start of a remark. */
const MEANT_TO_IGNORE = /^(?:ign|disable|suppress|skip|allow|off$|ok$|nowarn)/i;
/** Rules are separated by commas, or by spaces before a rule's id; whatever follows them is the reason. */
const RULE_LIST = new RegExp(`^\\s*(\\w[\\w-]*(?:\\s*,\\s*\\w[\\w-]*|\\s+(?:${RULE_IDS.join('|')})(?![\\w-]))*)`);
const ANNOTATION_VALUE = /"(?:scala-overloads(?:[:./]\s*([\w-]+))?|([\w-]+))"/g;

/** On a line of its own, a comment covers the definition or line that follows; after code, it covers that line. */
function coveredBy(file: SourceFile, comment: Span): Span {
  const { text } = file;
  const tokens = tokensOf(file);
  const standsAlone = isFirstOnLine(text, comment.start);
  const next = standsAlone ? tokens.start(tokens.indexAt(comment.end)) : comment.start;
  const definition = definitionAt(file, standsAlone ? next : tokens.start(tokens.indexAt(startOfLine(text, next))));
  const isInHeader =
    definition.parent !== undefined && definition.kind !== 'block' && startOfLine(text, next) < definition.headerEnd;
  return isInHeader ? definition : { start: startOfLine(text, next), end: endOfLine(text, next) };
}

function fromComments(file: SourceFile): Suppression[] {
  return commentsIn(file.text).flatMap((comment): Suppression | Suppression[] => {
    const [, word = '', listed = ''] = COMMENT.exec(file.text.slice(comment.start, comment.end)) ?? [];
    if (!MEANT_TO_IGNORE.test(word)) return [];
    if (word !== 'ignore') return { at: locate(file, comment), rule: undefined, covers: comment, wrongWord: word };
    const rules = RULE_LIST.exec(listed)?.[1]?.split(/[\s,]+/) ?? [undefined];
    return rules.map((rule) => ({ at: locate(file, comment), rule, covers: coveredBy(file, comment) }));
  });
}

function fromAnnotations(definition: Definition): Suppression[] {
  const annotations = has(definition, Modifier.Annotated) ? headerOf(definition).annotations : [];
  const own = annotations
    .filter(({ name }) => name.endsWith('SuppressWarnings'))
    .flatMap((annotation) =>
      [...annotation.argument.matchAll(ANNOTATION_VALUE)]
        .filter(([, , bare]) => bare === undefined || RULE_IDS.some((id) => id === bare))
        .map(([, prefixed, bare]) => ({
          at: locate(definition.file, annotation),
          rule: prefixed ?? bare,
          covers: definition,
        })),
    );
  return [...own, ...definition.children.flatMap(fromAnnotations)];
}

const mayHaveComments = searchFor('scala-overloads:', '-');
const mayHaveAnnotations = searchFor('SuppressWarnings', 'W');

export const suppressionsIn = memoized((file: SourceFile): readonly Suppression[] => [
  ...(mayHaveComments(file.text) ? fromComments(file) : []),
  ...(mayHaveAnnotations(file.text) ? fromAnnotations(file.root) : []),
]);

/** The suppressions that cover a finding's place, or any of its methods in the same template. */
export function suppressionsOf(finding: Finding): Suppression[] {
  const suppressions = suppressionsIn(finding.at.file).filter(
    ({ rule, wrongWord }) => !wrongWord && (rule === undefined || rule === finding.rule),
  );
  if (suppressions.length === 0) return [];
  const methods =
    finding.rule === 'ambiguous-eta' ? [] : finding.methods.filter(({ owner }) => owner === finding.owner);
  const places = [finding.at, ...methods.map(locateMethod)];
  return suppressions.filter(({ covers }) => places.some(({ start }) => covers.start <= start && start < covers.end));
}
