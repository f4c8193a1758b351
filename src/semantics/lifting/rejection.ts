// Whether a compiler, with no type to go by, is sure to give up on a lifted overload.
import { type Method, hasDefaults } from '../../model/method';
import { Modifier, has } from '../../model/outline';
import { type Type, UNKNOWN } from '../../model/types';
import { firstCalledList, fitsType, isAsSpecific, matchArguments, valueTypeOf } from '../calls/applicability';
import type { Callee } from '../calls/callees';
import { positionAt } from '../calls/inference';
import { parameterType } from '../methods/signatures';
import type { Position } from '../names/binding';
import type { View } from '../project';
import { functionParts } from '../standard/types';
import { derivesFrom } from '../types/hierarchy';
import { tupleType } from '../types/resolve-type';
import { sameType } from '../types/same-type';
import { substitute } from '../types/substitution';
import { mayConvert } from './conversions';
import type { Lifted } from './use';

const MAX_RANKED = 40;

/** Where the alternatives are ranked. */
interface Contest {
  readonly view: View;
  readonly site: Type | undefined;
  readonly position: Position;
}

function firstTypes({ view, site }: Contest, method: Method): Type[] {
  return (firstCalledList(method)?.parameters ?? []).map((parameter) => parameterType(view, method, parameter, site));
}

/** Beyond subtyping, a function may stand for an abstract class, and on Scala 2 a conversion may apply. */
function mayPass({ view, position }: Contest, actual: Type, expected: Type): boolean {
  if (fitsType(view, actual, expected) !== 'no') return true;
  if (functionParts(actual) && expected.kind === 'class' && has(expected.definition, Modifier.Abstract)) return true;
  return view.version !== '3' && mayConvert(view, actual, expected, position);
}

/** It errs towards yes, which means no finding. */
function mayBeAsSpecific(contest: Contest, one: Method, other: Method): boolean {
  const { view, site } = contest;
  const [declared, accepted] = [firstTypes(contest, one), firstCalledList(other)];
  if (declared.length === 0 || !accepted || isAsSpecific(view, one, other, site) !== 'no') return true;
  const accepts = (args: readonly Type[]): boolean => {
    const parameters = matchArguments(
      accepted,
      args.map(() => ({})),
    );
    const expected = parameters?.map((each) => valueTypeOf(parameterType(view, other, each, site)));
    return !!expected?.every((type, index) =>
      mayPass(contest, args[index] ?? UNKNOWN, substitute(type, other.typeParameters, [])),
    );
  };
  const isVariadic = declared.at(-1)?.kind === 'repeated';
  if (isVariadic && !accepted.parameters.at(-1)?.repeated)
    return view.version === '2.12' && accepted.parameters.length === declared.length;
  const types = declared.map(valueTypeOf);
  return accepts(types) || (view.version !== '3' && types.length > 1 && accepts([tupleType(view, types)]));
}

/** Scala 2 looks no further than the first list. */
function areTied(contest: Contest, one: Method, other: Method): boolean {
  const [these, those] = [firstTypes(contest, one), firstTypes(contest, other)];
  return (
    contest.view.version !== '3' &&
    these.length > 0 &&
    these.length === those.length &&
    these.every((type, index) => sameType(contest.view, type, those[index] ?? UNKNOWN) === 'yes')
  );
}

/** One alternative beats another by being more specific, or by being declared in a subclass. */
function mayBeat(contest: Contest, one: Method, other: Method): boolean {
  if (one.owner !== other.owner) return !derivesFrom(contest.view, other.owner, one.owner);
  return !areTied(contest, one, other) && mayBeAsSpecific(contest, one, other);
}

export function isRejected(view: View, { file, mention }: Lifted, { methods, site }: Callee): boolean {
  if (!mention.eta) {
    // Scala 2 types a placeholder only from a method that is not overloaded; Scala 3 first picks by arity.
    const shapes = (mention.lists[0]?.args ?? []).map(() => ({}));
    const fitting = methods.filter((method) => {
      const list = firstCalledList(method);
      return list && matchArguments(list, shapes);
    });
    return fitting.length > (view.version === '3' ? 1 : 0);
  }
  if (methods.length > MAX_RANKED || (view.version === '3' && methods.some(hasDefaults))) return false;
  const contest = { view, site, position: positionAt(file, mention.start) };
  return !methods.some((one) => methods.every((other) => other === one || mayBeat(contest, one, other)));
}
