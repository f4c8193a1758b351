// A method that was meant to override the one that it clashes with. Keeping the two apart would hide the mistake, and
// calls through the parent would skip its body.
import { type Method, isAbstract } from '../../model/method';
import { type Definition, Modifier, has, isCompiled } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import {
  type View,
  constructorText,
  isRootClass,
  mapType,
  parameterType,
  resultType,
  sameType,
  showType,
  standardNameOf,
  thisTypeOf,
  upperBoundOf,
} from '../../semantics';
import type { Collision } from './collisions';

export interface FailedOverride {
  readonly method: Method;
  readonly parent: Method;
}

function isInstantiable(owner: Definition): boolean {
  return owner.kind !== 'trait' && owner.kind !== 'enum' && !has(owner, Modifier.Abstract);
}

/** Stands for a method's type parameter that has no bound. */
const OPEN: Type = { kind: 'library', name: '#', args: [] };

/** Its parameter types, with the bounds in place of its own type parameters. */
function plainTypesOf(view: View, owner: Definition, method: Method): Type[] {
  const bounded = (type: Type, depth: number): Type =>
    mapType(type, (part) => {
      if (part.kind !== 'parameter' || !method.typeParameters.includes(part.parameter)) return part;
      return part.parameter.upper && depth < 2 ? bounded(upperBoundOf(view, part), depth + 1) : OPEN;
    });
  return method.parameters.map((parameter) => bounded(parameterType(view, method, parameter, thisTypeOf(owner)), 0));
}

const isTop = (type: Type): boolean => ['scala.Any', 'java.lang.Object'].includes(standardNameOf(type));

const isGeneral = (type: Type): boolean => isTop(type) || type.kind === 'parameter';

/** A wildcard is taken for its bound, and one without a bound for anything. */
function areAlike(view: View, one: Type, other: Type): boolean {
  const [mine, theirs] = [one, other].map((type) => (type.kind === 'wildcard' ? (type.lower ?? type.upper) : type));
  if (!mine || !theirs || (isTop(mine) && isTop(theirs))) return true;
  if (mine === OPEN || theirs === OPEN) return [mine, theirs].every((each) => each === OPEN || isGeneral(each));
  if (mine.kind !== 'class' || theirs.kind !== 'class') return sameType(view, mine, theirs) === 'yes';
  return (
    mine.definition === theirs.definition &&
    mine.args.every((arg, index) => areAlike(view, arg, theirs.args[index] ?? UNKNOWN))
  );
}

function differsInGenerality(view: View, owner: Definition, method: Method, parent: Method): boolean {
  if (has(parent, Modifier.Final) || !!method.extension !== !!parent.extension) return false;
  const [mine = [], theirs = []] = [method, parent].map((each) => plainTypesOf(view, owner, each));
  // The JDK has `Object` where a type parameter would do, as in `get(key: K)` and `equals(other: A)`.
  const narrowsObject = (type: Type, index: number): boolean =>
    type.kind === 'parameter' && isTop(theirs[index] ?? UNKNOWN) && isCompiled(parent.definition.file);
  return (
    method.lists.length <= Math.max(parent.lists.length, 1) &&
    mine.length === theirs.length &&
    mine.every((type, index) => narrowsObject(type, index) || areAlike(view, type, theirs[index] ?? UNKNOWN))
  );
}

export function failedOverrideIn(view: View, { owner, occupants }: Collision): FailedOverride | undefined {
  const alternatives = occupants.map(({ alternative }) => alternative);
  const inherited = alternatives.map(({ method }) => method).filter((method) => method.owner !== owner);
  const owed = isInstantiable(owner) ? inherited.find(isAbstract) : undefined;
  for (const { method, overridden } of alternatives) {
    if (method.owner !== owner || overridden.some((each) => !isRootClass(each.method.owner))) continue;
    const parent =
      inherited.find((each) => method.origin === 'def' && differsInGenerality(view, owner, method, each)) ??
      owed ??
      (has(method, Modifier.Override) ? inherited[0] : undefined);
    if (parent) return { method, parent };
  }
  return undefined;
}

/** The header that would override, with the method's own names for the parameters and for the classes that both have. */
export function overridingHeader(view: View, owner: Definition, { method, parent }: FailedOverride): string {
  const site = thisTypeOf(owner);
  const wildcard = view.version === '3' ? '?' : '_';
  const spell = (type: Type, own: string | undefined): string => {
    const shown = isCompiled(parent.definition.file) && isTop(type) ? 'Any' : showType(type);
    const path = constructorText(own ?? '') ?? '';
    const isSameClass = type.kind === 'class' && path.endsWith(`.${type.definition.name}`);
    const qualifier = isSameClass ? path.slice(0, path.lastIndexOf('.') + 1) : '';
    return qualifier + shown.replace(/(?<![\p{L}\p{N}_])_(?![\p{L}\p{N}_])/gu, wildcard);
  };
  const lists = parent.lists.map(({ kind, parameters }) => {
    const declared = parameters.map((parameter) => {
      const own = method.parameters[parent.parameters.indexOf(parameter)];
      return `${own?.name ?? parameter.name}: ${spell(parameterType(view, parent, parameter, site), own?.type.text)}`;
    });
    return `(${kind === 'explicit' ? '' : `${kind} `}${declared.join(', ')})`;
  });
  const typeParameters = parent.typeParameters.map(({ name, upper }) => name + (upper ? ` <: ${upper.text}` : ''));
  const result =
    method.typeParameters.length === 0 && method.result
      ? method.result.text
      : spell(resultType(view, parent, site) ?? UNKNOWN, method.result?.text);
  return `override def ${method.name}${typeParameters.length > 0 ? `[${typeParameters.join(', ')}]` : ''}${lists.join('')}: ${result}`;
}
