// Resolves a pair of methods to tell whether they collide, and spares the later versions where they must agree.
import { type Method, evidenceCount, firstArity } from '../../model/method';
import { type Definition, isPrivate } from '../../model/outline';
import { SCALA_VERSIONS, type ScalaVersion } from '../../model/source';
import { haveSameParameters } from '../methods/same-parameters';
import { hasVarargsForwarder } from '../methods/declared';
import { erasedParameters, erasureKey, parameterType } from '../methods/signatures';
import type { View } from '../project';
import type { Pair } from './pairs';
import { hasHintAt } from './probable-erasure';
import { isValueClassName } from './type-names';
import { isVersionBound } from './versions';

/** Two erasures that differ on one version can be alike on another only if both are among these. */
const STANDARD = /^(?:scala\.|java\.lang\.Object|\?)|\[/;
const CHANGED_BY_SCALA_3 = /^(?:scala\.(?:Tuple|Product|Null|Nothing|runtime)|java\.lang\.Object|\?)|\[/;

/** `settled` says that every later version would give the same answer. */
function judge(view: View, owner: Definition, [one, other]: Pair): 'collides' | 'apart' | 'settled' {
  if (one.owner === other.owner && [one, other].some(hasVarargsForwarder)) return 'collides';
  const mayOverride = one.owner !== other.owner && !isPrivate(one);
  const overrides = (): boolean => mayOverride && haveSameParameters(view, owner, one, other) === 'yes';
  // The aliases of the standard library changed after 2.12.
  const hasLastingAliases = view.version !== '2.12';
  // Most pairs that get here are overrides, whose erasures do not matter.
  const isOverride = hasLastingAliases && overrides();
  const areApart = !isOverride && erasureKey(erasedParameters(view, one)) !== erasureKey(erasedParameters(view, other));
  if (!isOverride && !areApart && (hasLastingAliases || !overrides())) return 'collides';
  if (view.version === owner.file.scala.versions.at(-1)) return 'apart';
  const isStable = areApart ? stayApart(view, [one, other]) : isOverride;
  return isStable && !isVersionBound(view, owner, one) && !isVersionBound(view, owner, other) ? 'settled' : 'apart';
}

/** Whether two methods that erase differently do so on later versions too, given the same types. */
function stayApart(view: View, [one, other]: Pair): boolean {
  const unstable = view.version === '2.12' ? STANDARD : CHANGED_BY_SCALA_3;
  return erasedParameters(view, one).some(({ name }, index) => {
    const theirs = erasedParameters(view, other)[index]?.name ?? name;
    const isPlain = isPlainClassAt(view, one, index) && isPlainClassAt(view, other, index);
    return name !== theirs && isPlain && !(unstable.test(name) && unstable.test(theirs));
  });
}

/** Whether the parameter at a position of the class file is no compound and wraps none, since versions erase those differently. */
function isPlainClassAt(view: View, method: Method, index: number): boolean {
  const parameter =
    evidenceCount(method) === 0 || index < (firstArity(method) ?? 0) ? method.parameters[index] : undefined;
  if (!parameter) return false;
  if (hasHintAt(view.project, method, index)) return true;
  const type = parameterType(view, method, parameter);
  return (
    type.kind === 'class' && type.definition.name !== 'Array' && !isValueClassName(view.project, type.definition.name)
  );
}

/** The verdicts that hold from a version on. */
const settledSince = new WeakMap<Pair, ScalaVersion>();

/** Whether two methods erase alike in a template without one overriding the other. */
export function collide(view: View, owner: Definition, pair: Pair): boolean {
  const since = settledSince.get(pair);
  if (since && SCALA_VERSIONS.indexOf(since) <= SCALA_VERSIONS.indexOf(view.version)) return false;
  const verdict = judge(view, owner, pair);
  if (verdict === 'settled') settledSince.set(pair, view.version);
  return verdict === 'collides';
}
