// Tells where one version of Scala may see other types than another, so that all else is resolved once.
import { getOrCreate, groupBy, memoized } from '../../model/collections';
import type { Method } from '../../model/method';
import { type Definition, type SourceFile, isTemplate, isTopLevelScope } from '../../model/outline';
import type { ScalaVersion } from '../../model/source';
import { isName } from '../../syntax/tokens';
import { tokenize } from '../../syntax/tokens/lexer';
import { clausesOf } from '../names/imports';
import { type Project, type View, perProject, perView } from '../project';
import { ancestorsOf } from '../types/hierarchy';
import { librariesVary } from './library-names';
import { NO_WORD, mayReach } from './reach';

const viewsByVersions = perProject((_project: Project) => ({
  byKey: new Map<string, readonly View[]>(),
  byList: new Map<readonly ScalaVersion[], readonly View[]>(),
}));

/** The views of a file. Files that have the same versions get the same array, so it can serve as a key. */
export function viewsFor(project: Project, file: SourceFile): readonly View[] {
  const { byKey, byList } = viewsByVersions(project);
  const { versions } = file.scala;
  return (
    byList.get(versions) ??
    getOrCreate(byList, versions, () => getOrCreate(byKey, versions.join(), () => project.viewsOf(file)))
  );
}

/** A name that an alias gives, with the word that a file needs to reach it. */
interface GivenName {
  readonly name: string;
  readonly word: string;
}

type GivenNames = ReadonlyMap<string, readonly GivenName[]>;

/** Up to here, searching a text for each name is quicker than lexing it. */
const FEW_NAMES = 100;

function mentionsAny(
  project: Project,
  { kind, file, keywordStart, nameEnd }: Definition,
  end: number,
  given: GivenNames,
): boolean {
  // The name of a value may stand inside the brackets of a pattern.
  const start = kind === 'val' || kind === 'var' ? keywordStart : nameEnd;
  const part = file.text.slice(start, end);
  if (given.size <= FEW_NAMES && !holdsAny(part, given.keys())) return false;
  const tokens = tokenize(file.text, start, end);
  const spelt = new Set<string>();
  for (let at = 0; at < tokens.count; at++) if (isName(tokens.kind(at))) spelt.add(tokens.name(at));
  return [...spelt].some((name) => given.get(name)?.some(({ word }) => mayReach(project, file, word, name)));
}

function holdsAny(text: string, names: Iterable<string>): boolean {
  for (const name of names) if (text.includes(name)) return true;
  return false;
}

function namesGivenBy(alias: Definition): GivenName[] {
  const { parent } = alias;
  const isMember = alias.kind !== 'import' && parent && isTemplate(parent) && parent.kind !== 'packageObject';
  const word = isMember && parent.name !== 'package' ? parent.name : NO_WORD;
  if (alias.kind === 'type') return [{ name: alias.name, word }];
  return clausesOf(alias)
    .flatMap(({ selectors }) => selectors.filter((each) => each.name !== each.alias))
    .map((each) => ({ name: each.alias, word }));
}

const namesGivenByAll = (aliases: readonly Definition[]): GivenNames =>
  groupBy(aliases.flatMap(namesGivenBy), ({ name }) => name);

/** The aliases that only some of these versions have, and the aliases and renamings that lead to them. */
const versionBoundAliases = memoized((views: readonly View[]): readonly Definition[] => {
  const project = views[0]?.project;
  if (!project) return [];
  const aliases = project.files.flatMap((file) => file.aliases);
  const isBound = ({ kind, file }: Definition): boolean =>
    kind !== 'import' && new Set(views.map(({ version }) => file.scala.versions.includes(version))).size > 1;
  const found = new Set<Definition>();
  for (let latest = aliases.filter(isBound); latest.length > 0;) {
    for (const alias of latest) found.add(alias);
    const names = namesGivenByAll(latest);
    latest = aliases.filter((alias) => !found.has(alias) && mentionsAny(project, alias, alias.end, names));
  }
  return [...found];
});

const versionBoundNames = memoized((views: readonly View[]) => namesGivenByAll(versionBoundAliases(views)));
const holdersOf = memoized((views: readonly View[]) => new Set(versionBoundAliases(views).map(({ parent }) => parent)));

const answersFor = memoized((_names: GivenNames) => new Map<Definition, boolean>());

function isInHeader(project: Project, names: GivenNames, definition: Definition): boolean {
  if (definition.file.language !== 'scala') return false;
  return getOrCreate(answersFor(names), definition, () =>
    mentionsAny(project, definition, definition.headerEnd, names),
  );
}

/** A scope's ancestors, and all around it, give the types of its members their aliases, arguments and bounds. */
const hasVersionBoundContext = perView((view, scope: Definition): boolean => {
  const views = viewsFor(view.project, scope.file);
  const related = isTemplate(scope) ? ancestorsOf(view, scope).classes : [scope];
  return (
    related.some((each) => holdersOf(views).has(each) || isInHeader(view.project, versionBoundNames(views), each)) ||
    (scope.parent !== undefined && !isTopLevelScope(scope.parent) && hasVersionBoundContext(view, scope.parent))
  );
});

/** Whether an alias may give a method of `owner` other types on another of that template's versions. */
export function isVersionBound(view: View, owner: Definition, { definition, extension }: Method): boolean {
  // For a few files, trying each version costs less than finding every alias of the project.
  if (librariesVary(view.project) || view.project.onDemand) return true;
  const names = versionBoundNames(viewsFor(view.project, owner.file));
  if (names.size === 0) return false;
  return (
    [definition, extension].some((each) => each && isInHeader(view.project, names, each)) ||
    hasVersionBoundContext(view, owner)
  );
}
