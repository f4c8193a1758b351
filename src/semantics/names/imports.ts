import { NONE, memoized, trimmed } from '../../model/collections';
import type { ImportClause } from '../../model/header';
import type { Definition } from '../../model/outline';
import { readImport } from '../../syntax/headers/imports';
import { isHiddenFrom } from '../libraries/access';
import { type View, oncePerView } from '../project';
import { classesOf, isFullyKnown } from '../types/hierarchy';
import type { Binding } from './binding';
import type { Namespace } from './declarations';
import { isRootClass, memberOf } from './members';
import { joinPath } from './packages';
import { lookUpPath, nameOf } from './scopes';
import { typeOfTerm } from './terms';

export const clausesOf = memoized(readImport);

const textOf = ({ file, nameEnd, end }: Definition): string => file.text.slice(nameEnd, end);

/** The text tells which imports can matter for a name, so that most are never parsed. */
const glanceAt = memoized((imports: readonly Definition[]) => {
  const texts = imports.map(textOf);
  return {
    texts,
    allText: texts.join(),
    wildcards: trimmed(imports.filter((_, index) => /[_*](?!\w)/.test(texts[index] ?? '')).reverse()),
  };
});

const GOES_ON = /[.A-Za-z0-9]/;

/** A name that is only part of a longer one, or that a dot follows, is not brought in. */
function maySelect(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1))
    if (at + name.length === text.length || !GOES_ON.test(text.charAt(at + name.length))) return true;
  return false;
}

const qualifiers = oncePerView(() => new Map<ImportClause, Binding | undefined>());

/** What a clause imports from. It is nothing while that is being worked out: an export may lead back to itself. */
export function qualifierOf(view: View, definition: Definition, clause: ImportClause): Binding | undefined {
  const known = qualifiers(view);
  if (known.has(clause) || !definition.parent) return known.get(clause);
  known.set(clause, undefined);
  const earlier = clausesOf(definition).slice(0, clausesOf(definition).indexOf(clause));
  const [first = '', ...rest] = clause.path;
  const head =
    fromClauses(view, definition, earlier, first, 'terms', false) ??
    fromClauses(view, definition, earlier, first, 'terms', true);
  const qualifier = lookUpPath(
    view,
    head ? rest : clause.path,
    'terms',
    { scope: definition.parent, offset: definition.start },
    head,
  );
  known.set(clause, qualifier);
  return qualifier;
}

/** A wildcard brings in neither the members of `Object` nor what a library keeps to itself. */
function isLeftOut(member: Definition, importer: Definition): boolean {
  return isRootClass(member.parent) || isHiddenFrom(member, importer);
}

function fromClauses(
  view: View,
  definition: Definition,
  clauses: readonly ImportClause[],
  name: string,
  namespace: Namespace,
  byWildcard: boolean,
): Binding | undefined {
  for (const clause of clauses) {
    const isWildcardFor = clause.wildcard && !clause.selectors.some((selector) => selector.name === name);
    const original = byWildcard
      ? isWildcardFor && name
      : clause.selectors.find((selector) => selector.alias === name)?.name;
    const qualifier = original && qualifierOf(view, definition, clause);
    if (!original || !qualifier) continue;
    const member = memberOf(view, qualifier, original, namespace, definition.file);
    if (member && !(byWildcard && member.kind === 'definition' && isLeftOut(member.definition, definition)))
      return member;
    // `import a.B` of a known term `B` hides no type of that name, and the other way round.
    const isKnown =
      byWildcard || memberOf(view, qualifier, original, namespace === 'types' ? 'terms' : 'types', definition.file);
    if (!isKnown) return { kind: 'library', name: joinPath(nameOf(qualifier), original) };
  }
  return undefined;
}

/** Looks in the imports, or exports, of one scope that end before an offset. A name that is spelt out beats a wildcard. */
export function lookUpInImports(
  view: View,
  imports: readonly Definition[],
  name: string,
  namespace: Namespace,
  offset: number,
): Binding | undefined {
  const { texts, allText, wildcards } = glanceAt(imports);
  const spelling = maySelect(allText, name)
    ? imports.filter((_, index) => maySelect(texts[index] ?? '', name)).reverse()
    : NONE;
  for (const candidates of [spelling, wildcards]) {
    for (const definition of candidates) {
      const binding =
        definition.end <= offset &&
        fromClauses(view, definition, clausesOf(definition), name, namespace, candidates === wildcards);
      if (binding) return binding;
    }
  }
  return undefined;
}

/** The wildcards of an import that bring in names that nothing known declares. */
export function unknownWildcards(view: View, definition: Definition): readonly ImportClause[] {
  return clausesOf(definition).filter((clause) => {
    const qualifier = clause.wildcard ? qualifierOf(view, definition, clause) : undefined;
    if (!qualifier || qualifier.kind === 'package') return false;
    const type = typeOfTerm(view, qualifier);
    return !type || classesOf(view, type).length === 0 || !isFullyKnown(view, type);
  });
}
