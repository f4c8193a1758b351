// Draws calls, and works out what each must print.
import { type Dice, itemAt } from '../dice';
import { type Alternative, type Call, type Parameter, type Setting, overrideNumber, parametersOf } from './model';
import {
  OF_OWNER,
  TIMES,
  type Type,
  UNIT,
  VIEWED_FROM_INT,
  type Value,
  hasContextBound,
  isByName,
  isRepeated,
} from './types';

/** Whether a call can still choose its target with this value as an argument. */
function isUsable(
  { owner, layout }: Setting,
  { key, lists }: Alternative,
  parameter: Parameter,
  { unless, needsContext, needsView, empty }: Value,
  keys: readonly Type[],
): boolean {
  if (keys.some(({ text }) => unless?.test(text))) return false;
  if (owner === 'extension' && parameter === key) return !needsContext && !needsView;
  const position = lists.findIndex((list) => list.includes(parameter));
  // Where Scala 3 chooses by a later list, it looks for no views there and infers no type arguments.
  if (position > 0 && lists[position]?.some((each) => each === key)) return !needsView && !empty;
  // Scala 2 types the arguments that it chooses by without an expected type.
  return empty !== 'invariant' || layout.isScala3 || position > 0;
}

function drawValues(dice: Dice, setting: Setting, target: Alternative, keys: readonly Type[]): Map<Parameter, Value> {
  const values = new Map<Parameter, Value>();
  for (const parameter of target.lists.flat()) {
    const usable = parameter.type.values.filter((value) => isUsable(setting, target, parameter, value, keys));
    if (!parameter.default || dice.chance(40)) values.set(parameter, dice.pick(usable));
  }
  if (target.implicit && setting.owner !== 'constructor' && dice.chance(25))
    values.set(target.implicit, itemAt(target.implicit.type.values, 0));
  return values;
}

function drawStyle(dice: Dice, { owner, name }: Setting, target: Alternative, values: Call['values']): Call['style'] {
  const { key, lists, implicit } = target;
  if (!key || isRepeated(key.type) || owner === 'extension') return 'plain';
  const isMethod = owner !== 'constructor';
  const hasOneList = isMethod && lists.length === 1 && !(implicit && values.has(implicit));
  const isUnary = hasOneList && lists.flat().length === 1;
  const isTyped = !values.get(key)?.needsContext;
  const canLift = isUnary && isTyped && !key.type.generic && !values.get(key)?.needsView;
  return dice.weighted({
    plain: 14,
    named: 3,
    infix: isUnary && owner !== 'top level' && owner !== 'package object' ? (/^\W+$/.test(name) ? 12 : 2) : 0,
    block: isUnary ? 1 : 0,
    eta: canLift ? 1 : 0,
    'typed eta': canLift && key.type !== OF_OWNER ? 1 : 0,
    placeholder: hasOneList && isTyped ? 1 : 0,
    'type argument': key.type.generic ? 4 : 0,
  });
}

const isFunction = (type: Type): boolean => !isByName(type) && type.text.includes('=>');

/** Whether a compiler gets a call wrong among overloads, however they are kept apart. */
function isMishandled(
  { name, layout }: Setting,
  { target: { key, lists }, values, style }: Call,
  keys: readonly Type[],
): boolean {
  if (!key) return false;
  const isOld = layout.versions.includes('2.12');
  // Scala 2 types the left operand of `+:` on its own, and 2.12 evaluates it first even if it is passed by name.
  if (style === 'infix' && name.endsWith(':'))
    return isByName(key.type) ? isOld : !layout.isScala3 && isFunction(key.type) && !!values.get(key)?.needsContext;
  if (style !== 'named' || !isFunction(key.type)) return false;
  // It passes no expected type to a named argument, and Scala 3 matches a named function literal by position.
  if (isOld && values.get(key)?.needsContext) return true;
  const isMoved = lists.some((list) => list.includes(key) && list.length > 1);
  return layout.versions.includes('3') && isMoved && keys.filter(isFunction).length > 1;
}

export function drawCall(dice: Dice, setting: Setting, target: Alternative, keys: readonly Type[]): Call {
  const values = drawValues(dice, setting, target, keys);
  const isTyped = target.key !== undefined && !values.get(target.key)?.needsContext;
  const { implicit, result } = target;
  // An `implicit` list would take the `(0)` that applies a result.
  const endsInImplicits =
    hasContextBound(target.key?.type) || (implicit && !values.has(implicit) && !setting.layout.using);
  const swallowsMember = result.member?.code.startsWith('(') && endsInImplicits;
  const call: Call = {
    target,
    values,
    style: drawStyle(dice, setting, target, values),
    passing: isTyped ? dice.weighted({ direct: 8, stored: 2, hidden: 1 }) : 'direct',
    use:
      result === UNIT
        ? 'none'
        : dice.weighted({ none: 6, ascribed: 1, member: swallowsMember ? 0 : 3, interpolated: 1 }),
  };
  return isMishandled(setting, call, keys) ? { ...call, style: 'plain' } : call;
}

export function leavingDefaults(call: Call): Call {
  return { ...call, values: new Map([...call.values].filter(([parameter]) => !parameter.default)) };
}

/**
 * Where a default that an `Int` is converted for comes before a default of type `Int`: one call that skips the first
 * by naming the second, and one that passes the first alone. Both have an `Int` in the same place.
 */
export function callsBesideConversion(call: Call): Call[] {
  const [converted, plain] = call.target.lists[0]?.filter((parameter) => parameter.default).slice(-2) ?? [];
  if (!converted || plain?.type !== TIMES || !VIEWED_FROM_INT.includes(converted.type)) return [];
  return [plain, converted].map((parameter) => ({
    ...call,
    style: 'plain',
    values: new Map([...leavingDefaults(call).values, [parameter, itemAt(parameter.type.values, 1)]]),
  }));
}

export function drawSiblingCall(
  dice: Dice,
  setting: Setting,
  implicit: Parameter | undefined,
  earlier: readonly Alternative[],
  keys: readonly Type[],
): Call | undefined {
  // Inside its owner there is no value of the owner's type parameter.
  const targets = earlier.filter(({ key }) => key?.type !== OF_OWNER);
  if (targets.length === 0) return undefined;
  const call = drawCall(dice, setting, dice.pick(targets), keys);
  const wanted = call.target.implicit;
  const inherited =
    wanted && !call.values.has(wanted) && wanted.type.text === implicit?.type.text ? implicit : undefined;
  return { ...call, inherited, style: call.style === 'named' ? 'named' : 'plain', passing: 'direct' };
}

/** The value that a parameter gets. Every instance of a family is of the subclass, whose defaults win. */
export function valueIn(call: Call, parameter: Parameter): Value {
  const { target, values } = call;
  if (parameter.defaultFrom && !values.has(parameter)) {
    const shown = `<${valueIn(call, parameter.defaultFrom).shown}>`;
    return { code: `"${shown}"`, shown };
  }
  const overriding = target.override === 'none' ? undefined : parameter.overridingDefault;
  return (
    values.get(parameter) ??
    overriding ??
    parameter.default ??
    itemAt(parameter.type.values, parameter.type.values.length - 1)
  );
}

/** A body reads each by-name parameter twice. */
function eventsOfBody(call: Call, body: string): string[] {
  const reads = parametersOf(call.target).flatMap((parameter) =>
    isByName(parameter.type) ? [parameter, parameter] : [parameter],
  );
  const forced = reads.filter(({ type }) => isByName(type)).map(() => 'forced');
  return [...forced, `${body}(${reads.map((parameter) => valueIn(call, parameter).shown).join(', ')})`];
}

function eventsOf(call: Call): string[] {
  const { index, override, sibling } = call.target;
  const overriding = override === 'none' ? [] : eventsOfBody(call, `override${index}`);
  if (override === 'implements' || override === 'replaces') return overriding;
  return [...overriding, ...eventsOfBody(call, `body${index}`), ...(sibling ? eventsOf(within(call, sibling)) : [])];
}

function within(caller: Call, call: Call): Call {
  const { inherited, target, values } = call;
  return inherited && target.implicit
    ? { ...call, values: new Map([...values, [target.implicit, valueIn(caller, inherited)]]) }
    : call;
}

/** The line that `Trace.report` prints for a call. */
export function meaningOf(call: Call): string {
  const { index, override, result } = call.target;
  const body = override === 'none' ? index : overrideNumber(call.target);
  const shown = call.use === 'member' && result.member ? result.member.shown(body) : result.of(body).shown;
  return `${eventsOf(call).join(' ')} = ${shown}`;
}
