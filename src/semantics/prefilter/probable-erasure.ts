// Tells by names alone that two parameters erase differently, which is so for nearly all overloads.
import { standardMemberTypes } from '../../libraries/standard-table';
import { getOrCreate } from '../../model/collections';
import type { Parameter } from '../../model/header';
import { type Method, evidenceCount, jvmArity } from '../../model/method';
import { type Definition, isJava, isLibrary } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { Token, isArrow } from '../../syntax/tokens';
import { tokenize } from '../../syntax/tokens/lexer';
import { afterPath } from '../../syntax/tokens/paths';
import { constructorText } from '../../syntax/trees/types';
import { isValueClass } from '../erasure/erase';
import { versionsWith } from '../libraries/stubs';
import { hasVarargsForwarder } from '../methods/declared';
import { isAsWritten } from '../methods/signatures';
import { declaredNames, isRenamedIn, simpleName, typeNamesOf, typeParameterNamed } from '../names/simple-names';
import { type Project, perProject, perView } from '../project';
import { hasLibraries, libraryTypeAt } from './library-names';
import { DEPEND_ON_ARGUMENTS, ROOTS, isValueClassName } from './type-names';
import { viewsFor } from './versions';

/** The simple names of the classes that a type may erase to; nothing where names do not tell. */
type Hint = readonly string[] | undefined;

const MAX_DEPTH = 4;
const MAX_ALIASES = 6;
const FUNCTION_CLASS = /^(?:Context)?Function\d+$/;

function union(hints: readonly Hint[]): Hint {
  if (hints.length === 1) return hints[0];
  return hints.includes(undefined) ? undefined : hints.flatMap((hint) => hint ?? []);
}

/** Only the plainest: a name or a list of types, then an arrow. */
function isFunctionType(text: string): boolean {
  if (!text.includes('=>')) return false;
  const tokens = tokenize(text);
  return isArrow(tokens.kind(tokens.kind(0) === Token.OpenParen ? tokens.after(0) : afterPath(tokens, 0)));
}

function hintFor(project: Project, text: string | undefined, scope: Definition, depth: number = 0): Hint {
  if (text === undefined) return ['Object'];
  const path = constructorText(text);
  if (path === undefined || depth > MAX_DEPTH) return isFunctionType(text) ? ['=>'] : undefined;
  const found = typeParameterNamed(path, scope);
  if (!found) return hintForPath(project, path, scope, depth);
  const bound = hintFor(project, found.parameter.upper?.text, found.owner, depth + 1);
  return mayBeShadowed(found.owner, scope) ? union([bound, hintForPath(project, path, scope, depth)]) : bound;
}

/** A template or a block between a type parameter and its mention may have a type of the same name. */
function mayBeShadowed(owner: Definition, scope: Definition): boolean {
  for (let inner: Definition | undefined = scope; inner && inner !== owner; inner = inner.parent)
    if (inner !== scope && inner.kind !== 'extension') return true;
  return false;
}

const hintsByName = perProject((_project: Project) => new Map<string, Hint | null>());

const mayBeStandardAlias = perView(
  ({ version }, name: string) => !ROOTS.has(name) && standardMemberTypes(version, name).some(({ isClass }) => !isClass),
);

/** Whether a path names an alias, an abstract type or a value class of a library. */
function isDisguisedAt(project: Project, path: string, scope: Definition): boolean {
  const { file } = scope;
  // A stub's own version is only that of its syntax.
  const views = isLibrary(file) ? versionsWith(file).map((version) => project.view(version)) : viewsFor(project, file);
  return views.some((view) => {
    const type = libraryTypeAt(view, path, scope);
    return type !== undefined && (type.kind === 'type' || isValueClass(view, type));
  });
}

function hintForPath(project: Project, path: string, scope: Definition, depth: number): Hint {
  const { file } = scope;
  const seesAliases = file.language === 'scala' || (isLibrary(file) && !isJava(file));
  if (seesAliases && hasLibraries(project) && isDisguisedAt(project, path, scope)) return undefined;
  const hintOf = (name: string): Hint => {
    if (seesAliases && viewsFor(project, file).some((view) => mayBeStandardAlias(view, name))) return undefined;
    if (depth > 0 || !seesAliases) return hintForName(project, name, seesAliases, depth);
    return getOrCreate(hintsByName(project), name, () => hintForName(project, name, true, 0) ?? null) ?? undefined;
  };
  return union(declaredNames(file, simpleName(path)).map(hintOf));
}

function hintForName(project: Project, name: string, seesAliases: boolean, depth: number): Hint {
  if (name === 'type' || DEPEND_ON_ARGUMENTS.has(name) || isValueClassName(project, name)) return undefined;
  const own =
    ROOTS.has(name) || name === 'Array'
      ? [name, 'Object']
      : [FUNCTION_CLASS.test(name) ? '=>' : name.replace('BoxedUnit', 'Unit')];
  const namesakes = seesAliases ? (typeNamesOf(project).aliases.get(name) ?? []) : [];
  if (namesakes.length > MAX_ALIASES) return undefined;
  return union([own, ...namesakes.map((alias) => hintForAlias(project, alias, depth))]);
}

function hintForAlias(project: Project, alias: Definition, depth: number): Hint {
  const text = alias.kind === 'type' ? headerOf(alias).result?.text : undefined;
  const path = text === undefined ? undefined : constructorText(text);
  // An abstract type, or an alias of a type parameter, can be anything where it is used.
  if (text === undefined || (path !== undefined && typeParameterNamed(path, alias))) return undefined;
  const isOfNamesake = path !== undefined && simpleName(path) === alias.name && !isRenamedIn(alias.file, alias.name);
  return isOfNamesake ? [] : hintFor(project, text, alias, depth + 1);
}

function hintForParameter(project: Project, method: Method, parameter: Parameter): Hint {
  const { definition } = method;
  const { byName, repeated, type } = parameter;
  if (byName) return ['=>'];
  if (repeated) return isJava(definition.file) || hasVarargsForwarder(method) ? undefined : ['Seq'];
  if (!isAsWritten(method, parameter)) return undefined;
  return hintFor(project, type.text, definition);
}

const hintsIn = perProject((_project: Project) => new Map<Parameter, Hint>());

function hintAt(project: Project, method: Method, index: number): Hint {
  const hints = hintsIn(project);
  const parameter = method.parameters[index];
  if (parameter && !hints.has(parameter)) hints.set(parameter, hintForParameter(project, method, parameter));
  return parameter && hints.get(parameter);
}

/** False only if the two erase differently on every version. */
export function mayEraseAlike(project: Project, one: Method, other: Method): boolean {
  if (jvmArity(one) !== jvmArity(other)) return false;
  // Evidence goes somewhere among the implicit parameters, so only the first list stays in place.
  const compared =
    evidenceCount(one) + evidenceCount(other) === 0
      ? one.parameters.length
      : Math.min(
          ...[one, other].map(({ lists: [first] }) => (first?.kind === 'explicit' ? first.parameters.length : 0)),
        );
  return mayStartAlike(project, one, other, compared);
}

/** False only if some of their first parameters erase differently on every version. */
export function mayStartAlike(project: Project, one: Method, other: Method, count: number): boolean {
  for (let index = 0; index < count; index++) if (!mayEraseAlikeAt(project, one, other, index)) return false;
  return true;
}

/** False only if their parameters at a position erase differently on every version. */
export function mayEraseAlikeAt(project: Project, one: Method, other: Method, index: number): boolean {
  const hint = hintAt(project, one, index);
  return !hint || (hintAt(project, other, index)?.some((name) => hint.includes(name)) ?? true);
}

/** Whether names alone tell which classes a parameter may erase to. */
export function hasHintAt(project: Project, method: Method, index: number): boolean {
  return hintAt(project, method, index) !== undefined;
}
