// Rules out, by their text, the groups in which no call can be ambiguous.
import { type Method, evidenceCount } from '../../model/method';
import type { Definition } from '../../model/outline';
import { type Project, mayStartAlike } from '../../semantics';
import { firstArity, isVariadic } from './ambiguities';
import { isPlainOverride, pairsAmong } from './pairs';

const NO_FUNCTION = /^(?:Boolean|Int|Long|Double|Unit|String)$/;

const hasLaterLists = (method: Method): boolean =>
  method.lists.length > (firstArity(method) === undefined ? 0 : 1) || evidenceCount(method) > 0;

const mayBeFunctionBeside = (bare: Method, method: Method): boolean =>
  bare.lists.length === 0 && (firstArity(method) ?? 0) > 0 && !NO_FUNCTION.test(bare.result?.text ?? '');

const isSingleBeside = (single: Method, method: Method): boolean =>
  isVariadic(method) && firstArity(single) === 1 && !isVariadic(single);

function mayRankAlike(project: Project, owner: Definition, one: Method, other: Method): boolean {
  const isOwn = one.owner === owner;
  // A declared method outranks an inherited one, and two of one parent are that parent's fault.
  if (isOwn !== (other.owner === owner) || (!isOwn && one.owner === other.owner)) return false;
  if (mayBeFunctionBeside(one, other) || mayBeFunctionBeside(other, one)) return true;
  if (owner.file.scala.versions.includes('2.12') && (isSingleBeside(one, other) || isSingleBeside(other, one)))
    return true;
  const arity = firstArity(one);
  if (arity !== firstArity(other) || !(hasLaterLists(one) || hasLaterLists(other))) return false;
  if (!isOwn) return !isPlainOverride(one, other);
  const startsExplicitly = one.lists[0]?.kind === 'explicit' && other.lists[0]?.kind === 'explicit';
  return !startsExplicitly || mayStartAlike(project, one, other, arity ?? 0);
}

export function mayBeAmbiguous(project: Project, owner: Definition, methods: readonly Method[]): boolean {
  return pairsAmong(methods, (one, other) => mayRankAlike(project, owner, one, other))?.length !== 0;
}
