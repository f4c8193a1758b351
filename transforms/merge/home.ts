// Where the magnet or typeclass is declared: in the companion of a class, or else beside the overloads.
import { Decline, type Edit } from '../../src/model/fix';
import type { TypeParameter } from '../../src/model/header';
import { isFirstOnLine } from '../../src/model/lines';
import {
  type Definition,
  Modifier,
  has,
  isObject,
  isTemplate,
  isTopLevelScope,
  isVisibleOutside,
  outwardsFrom,
} from '../../src/model/outline';
import {
  type Position,
  type View,
  classTypeOf,
  companionObjectOf,
  declarationsOf,
  erase,
  headerOf,
  inHeaderOf,
  isDeprecated,
  isUsedAsFunction,
  isValueClass,
  lookUp,
  onOneLine,
  resolveType,
  standardNameOf,
} from '../../src/semantics';
import { appendMembers, indentationOf, insertAfter } from '../support/layout';
import { functionType, sourceName, withPassing } from '../support/source';
import { type Style, block } from '../support/style';
import type { Selection } from './selection';

export interface Home {
  /** In a companion, the new code is handed the instance whose method it calls. */
  readonly isCompanion: boolean;
  /** Inside a class, each instance has a magnet type of its own, which only a stable path can name. */
  readonly needsStableReceiver: boolean;
  readonly position: Position;
  /** The columns of indentation that its members have. */
  readonly margin: number;
  readonly claims: readonly unknown[];
  add(lines: readonly string[]): Edit;
}

export const typeParametersAround = (scope: Definition): TypeParameter[] =>
  [...outwardsFrom(scope)].filter(isTemplate).flatMap((each) => headerOf(each).typeParameters);

/** The covariant and contravariant type parameters of the classes that the new code is in. */
export const variantParametersAt = ({ position }: Home): TypeParameter[] =>
  typeParametersAround(position.scope).filter(({ variance }) => variance);

/** At the end of a named template, where it parts no methods; else after the last overload. */
function besideOverloads({ host, rivals }: Selection, style: Style): Home {
  const last = rivals.at(-1)?.method.extension ?? rivals.at(-1)?.method.definition ?? host;
  // An import further down could change what its names mean.
  const isAtEnd =
    isTemplate(host) &&
    host.kind !== 'anonymous' &&
    isFirstOnLine(host.file.text, last.start) &&
    !host.children.some(({ kind, start }) => kind === 'import' && start > last.start);
  const isFollowed = /^[^\n]*\n[ \t]*[^\s}]/.test(host.file.text.slice(last.end, last.end + 400));
  return {
    isCompanion: false,
    needsStableReceiver: !isObject(host) && !isTopLevelScope(host) && host.kind !== 'instance',
    position: { scope: host, offset: last.end },
    margin: indentationOf(last, style.unit).length,
    claims: [],
    add: (lines) =>
      isAtEnd
        ? appendMembers(host, lines, style)
        : insertAfter(last, [...lines, ...(isFollowed ? [''] : [])], style.unit),
  };
}

/** Scala 2 makes the companion that it generates for a case class a function, and a written one not. */
function parentsOfCompanion(view: View, host: Definition): string {
  const { typeParameters, lists, constructorModifiers: modifiers } = headerOf(host);
  const [list, another] = lists;
  const isFunction =
    host.file.scala.versions[0] !== '3' && !has(host, Modifier.Abstract) && typeParameters.length === 0;
  if (!isFunction || !list || another || list.parameters.length > 22) return '';
  const isRepeated = list.parameters.some(({ repeated }) => repeated);
  // Scala 3 hides `apply` with the constructor, and a value class over `Any` would clash with the function's bridge.
  const mayClash = isValueClass(view, host) && erase(view, classTypeOf(host)).name === 'java.lang.Object';
  const isOpen = isVisibleOutside(host) && !has({ modifiers }, Modifier.Private | Modifier.Protected) && !mayClash;
  if ((!isOpen || isRepeated) && !isUsedAsFunction(view, host)) return '';
  if (isRepeated)
    throw new Decline(`a written companion would no longer be the function that \`${host.name}\` is used as`);
  const inputs = list.parameters.map((each) => withPassing(each, onOneLine(each.type.text)));
  return ` extends (${functionType(inputs, sourceName(host))})`;
}

function inCompanion(view: View, host: Definition, style: Style): Home | undefined {
  const { parent, name } = host;
  const companion = companionObjectOf(host);
  if (!parent || !['class', 'trait', 'enum'].includes(host.kind)) return undefined;
  const namesakes = declarationsOf(parent).terms.get(name) ?? [];
  const seen = lookUp(view, name, 'terms', { scope: host, offset: host.bodyEnd - 1 });
  const isOwnName = !seen || (seen.kind === 'definition' && [host, companion].includes(seen.definition));
  const { access } = headerOf(host);
  const isHidden = companion && headerOf(companion).access && !access;
  const wouldWarn = isDeprecated(host) && !(companion && isDeprecated(companion));
  if (!isOwnName || isHidden || wouldWarn || namesakes.some((term) => term !== host && term !== companion))
    return undefined;
  const margin = (indentationOf(host, style.unit) + style.unit).length;
  const common = { isCompanion: true, needsStableReceiver: false, margin };
  if (!companion) {
    const add = (lines: readonly string[]): Edit => {
      const isReplaced = has(host, Modifier.Case);
      const header = `${access ? `${access.text} ` : ''}object ${sourceName(host)}${isReplaced ? parentsOfCompanion(view, host) : ''}`;
      const shown = isReplaced ? [`override def toString: String = ${JSON.stringify(name)}`, ''] : [];
      return insertAfter(host, block(style, header, [...shown, ...lines]), style.unit);
    };
    return { ...common, position: { scope: parent, offset: host.end }, claims: [host], add };
  }
  return {
    ...common,
    position: { scope: companion, offset: Math.max(companion.bodyEnd, companion.headerEnd + 1) },
    claims: companion.children.length === 0 ? [companion] : [],
    add: (lines) => appendMembers(companion, lines, style),
  };
}

/** The places that could do, best first. */
export function homesFor(view: View, selection: Selection, style: Style): Home[] {
  const { host } = selection;
  const companion = inCompanion(view, host, style);
  const isUniversal = headerOf(host).parents.some(
    ({ type }) => standardNameOf(resolveType(view, type.text, inHeaderOf(host))) === 'scala.Any',
  );
  const mayNest = !isValueClass(view, host) && !isUniversal;
  if (!companion && !mayNest) throw new Decline(`\`${host.name}\` can have neither a companion nor a class inside it`);
  return [...(companion ? [companion] : []), ...(mayNest ? [besideOverloads(selection, style)] : [])];
}
