// Tells by names alone that two parameters erase differently, which is so for nearly all overloads.
import { memoized } from '../../model/collections';
import type { Parameter, TypeParameter } from '../../model/header';
import { type Method, evidenceCount, jvmArity } from '../../model/method';
import { type Definition, isJava } from '../../model/outline';
import { headerOf, mayDeclareType } from '../../syntax/headers';
import { constructorText } from '../../syntax/trees/types';
import { type Project, type View, perView } from '../project';
import { standardAliasesNamed } from '../standard/library';
import { declaredNames, simpleName, typeNamesOf } from './type-names';

/** The simple names of the classes that a type may erase to; nothing where names do not tell. */
type Hint = readonly string[] | undefined;

const MAX_DEPTH = 4;
const MAX_ALIASES = 6;
const ROOTS = new Set(['Any', 'AnyRef', 'AnyVal', 'Object', 'Matchable', 'Singleton']);
const DEPEND_ON_ARGUMENTS = new Set(['Tuple', 'NonEmptyTuple', 'Product']);

const isStandardAlias = perView((view, name: string) =>
  standardAliasesNamed(view.version, name).some(
    (type) => simpleName(constructorText(headerOf(type).result?.text ?? '') ?? '') !== name,
  ),
);

function union(hints: readonly Hint[]): Hint {
  if (hints.length === 1) return hints[0];
  return hints.includes(undefined) ? undefined : hints.flatMap((hint) => hint ?? []);
}

function typeParameterNamed(
  name: string,
  scope: Definition,
): { parameter: TypeParameter; owner: Definition } | undefined {
  for (let owner: Definition | undefined = scope; owner; owner = owner.parent) {
    const parameter = mayDeclareType(owner, name)
      ? headerOf(owner).typeParameters.find((each) => each.name === name)
      : undefined;
    if (parameter) return { parameter, owner };
  }
  return undefined;
}

function hintFor(project: Project, text: string | undefined, scope: Definition, depth: number = 0): Hint {
  if (text === undefined) return ['Object'];
  const path = constructorText(text);
  if (path === undefined || depth > MAX_DEPTH) return /^(?:[\w.]+|\([^()]*\)) *=> /.test(text) ? ['=>'] : undefined;
  const found = typeParameterNamed(path, scope);
  if (found) return hintFor(project, found.parameter.upper?.text, found.owner, depth + 1);
  const name = simpleName(path);
  const view = project.mainViewOf(scope.file);
  const isShared = depth === 0 && scope.file.language === 'scala';
  const hintOf = (declared: string): Hint =>
    isShared
      ? (hintsByName(view, declared) ?? undefined)
      : hintForName(view, declared, scope.file.language === 'scala', depth);
  return union(declaredNames(scope.file, name).map(hintOf));
}

const hintsByName = perView((view, name: string) => hintForName(view, name, true, 0) ?? null);

function hintForName(view: View, name: string, seesAliases: boolean, depth: number): Hint {
  const { project } = view;
  const { aliases, valueClasses } = typeNamesOf(project);
  if (ROOTS.has(name)) return ['Object'];
  if (name === 'type' || DEPEND_ON_ARGUMENTS.has(name) || valueClasses.has(name) || isStandardAlias(view, name))
    return undefined;
  const own = name === 'Array' ? [name, 'Object'] : [/^(?:Context)?Function\d+$/.test(name) ? '=>' : name];
  const namesakes = seesAliases ? (aliases.get(name) ?? []) : [];
  if (namesakes.length > MAX_ALIASES) return undefined;
  return union([own, ...namesakes.map((alias) => hintForAlias(project, alias, depth))]);
}

function hintForAlias(project: Project, alias: Definition, depth: number): Hint {
  const text = alias.kind === 'type' ? headerOf(alias).result?.text : undefined;
  const path = text === undefined ? undefined : constructorText(text);
  // An abstract type, or an alias of a type parameter, can be anything where it is used.
  if (text === undefined || (path !== undefined && typeParameterNamed(path, alias))) return undefined;
  return path !== undefined && simpleName(path) === alias.name ? [] : hintFor(project, text, alias, depth + 1);
}

function hintForParameter(project: Project, { definition }: Method, { byName, repeated, type }: Parameter): Hint {
  if (byName) return ['=>'];
  if (repeated) return isJava(definition.file) ? undefined : ['Seq'];
  return hintFor(project, type.text, definition);
}

const hintsIn = memoized((_project: Project) => new Map<Parameter, Hint>());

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
  for (let index = 0; index < count; index++) {
    const hint = hintAt(project, one, index);
    if (hint && hintAt(project, other, index)?.every((name) => !hint.includes(name))) return false;
  }
  return true;
}
