// Draws the overloads of a group. Their keys differ so that each call has one meaning.
import { type Dice, itemAt } from '../dice';
import { drawSiblingCall } from './calls';
import type { Alternative, Parameter, Setting } from './model';
import {
  BYSTANDER,
  CLASHING_FAMILIES,
  DISTINCT_FAMILIES,
  EXTRAS,
  LOCALE,
  OF_OWNER,
  RESULTS,
  STRING,
  TIMEOUT,
  TIMES,
  UNIT,
  VIEWED_FROM_INT,
} from './types';
import { type Result, type Type, codecFor, hasContextBound, isByName, isOpaque, isRepeated } from './types';

/** Where the parameters beside the key go. */
interface Shape {
  readonly before: readonly Type[];
  readonly after: readonly Type[];
  readonly secondList: readonly Type[];
  /** Only Scala 3 chooses by a later list. */
  readonly keyComesLast: boolean;
}

const clashesInErasure = ({ kind }: Setting): boolean => kind !== 'defaults' && kind !== 'convert';
const isInherited = ({ owner }: Setting): boolean => owner === 'heir' || owner === 'family';
const clashesInDefaults = ({ kind }: Setting): boolean => kind === 'defaults' || kind === 'both';

function drawKeys(dice: Dice, setting: Setting): Type[] {
  const { owner, layout } = setting;
  const fits = (type: Type): boolean =>
    (!type.needsScala3 || layout.isScala3) &&
    // A parent's overload and an heir's more general one would tie.
    !(type.isGeneral && owner === 'heir') &&
    // Scala 3 bridges a method to every inherited overload of an opaque type that erases alike, whatever it returns.
    !(isOpaque(type) && setting.kind === 'result-only' && isInherited(setting)) &&
    !(type.generic && owner === 'constructor') &&
    !(isRepeated(type) && clashesInDefaults(setting)) &&
    !((isRepeated(type) || isByName(type)) && owner === 'extension');
  const families = (clashesInErasure(setting) ? CLASHING_FAMILIES : DISTINCT_FAMILIES)
    .map((family) => family.filter(fits))
    .filter((family) => family.length > 1);
  const family =
    owner === 'generic class' && clashesInErasure(setting) && dice.chance(50)
      ? [OF_OWNER, ...itemAt(families, 0)]
      : dice.pick(families);
  return dice.shuffled(family).slice(0, dice.pick([2, 2, 2, 3, 3, 4]));
}

function drawShape(dice: Dice, setting: Setting, keys: readonly Type[], before: readonly Type[]): Shape {
  const free = EXTRAS.filter((type) => !before.includes(type) && !keys.includes(type));
  // Once an overload without the first of these is added, it takes the `Int` that was meant to be converted.
  const rivals = [dice.pick(VIEWED_FROM_INT), TIMES];
  const hasRivals = clashesInDefaults(setting) && rivals.every((type) => free.includes(type)) && dice.chance(12);
  const unused = dice.shuffled(free.filter((type) => !hasRivals || !rivals.includes(type)));
  const take = (count: number): Type[] => unused.splice(0, count);
  const afterCount = clashesInDefaults(setting) ? dice.pick([0, 1, 1, 1, 2]) : dice.pick([0, 0, 0, 1, 1, 2]);
  const after = hasRivals ? rivals : take(keys.some(isRepeated) ? 0 : afterCount);
  const secondList = take((clashesInDefaults(setting) && after.length === 0) || dice.chance(15) ? 1 : 0);
  // Where the first lists are the same, an heir's overload beats its parent's before a later list is looked at.
  const mayChooseLater = setting.layout.isScala3 && setting.owner !== 'constructor' && setting.owner !== 'heir';
  const keyComesLast = mayChooseLater && !clashesInDefaults(setting) && dice.chance(20);
  return { before, after, secondList, keyComesLast };
}

function drawLists(dice: Dice, setting: Setting, key: Parameter, shape: Shape, hasDefaults: boolean): Parameter[][] {
  const required = (type: Type): Parameter => ({ name: type.noun, type });
  const optional = (type: Type): Parameter => {
    if (!hasDefaults) return required(type);
    const overridingDefault = setting.owner === 'family' && dice.chance(25) ? type.values[0] : undefined;
    return { ...required(type), default: dice.chance(80) ? type.values.at(-1) : type.values[0], overridingDefault };
  };
  const others = [...shape.before.map(required), ...shape.after.map(optional)];
  const mayDerive = hasDefaults && !key.type.show && !isByName(key.type) && !shape.keyComesLast;
  const derived = {
    name: 'caption',
    type: STRING,
    default: { code: `s"<$${key.name}>"`, shown: '' },
    defaultFrom: key,
  };
  // A parameter of another type would end a clash of erasures.
  const mayReplace = (type: Type): boolean => clashesInDefaults(setting) || type.text === STRING.text;
  const second = shape.secondList.map((type) =>
    mayDerive && dice.chance(20) && mayReplace(type) ? derived : optional(type),
  );
  if (setting.owner === 'extension') return [[key], others, second].filter((list) => list.length > 0);
  const first = others.toSpliced(shape.before.length, 0, key);
  return (shape.keyComesLast ? [second, first] : [first, second]).filter((list) => list.length > 0);
}

/** Gives the implicit parameter of each alternative. Only overloads that need not clash may differ in having one. */
function drawImplicits(dice: Dice, setting: Setting): (index: number) => Parameter | undefined {
  const style = dice.weighted({
    none: 14,
    shared: 3,
    own: 2,
    some: clashesInErasure(setting) ? 0 : 2,
    defaulted: clashesInDefaults(setting) ? 1 : 0,
  });
  return (index) => {
    if (style === 'none' || (style === 'some' && index > 0)) return undefined;
    if (style === 'defaulted') return { name: TIMEOUT.noun, type: TIMEOUT, default: TIMEOUT.values.at(-1) };
    const type = style === 'own' ? codecFor(itemAt(['Int', 'String', 'Long', 'Char'], index)) : LOCALE;
    return { name: type.noun, type };
  };
}

function drawResults(dice: Dice, setting: Setting): (index: number) => Result {
  const results = dice.shuffled(RESULTS);
  const differ = setting.kind === 'result-only' || (!clashesInErasure(setting) && dice.chance(30));
  return (index) => (setting.owner === 'constructor' ? UNIT : itemAt(results, differ ? index : 0));
}

export function drawAlternatives(dice: Dice, setting: Setting): Alternative[] {
  const keys = drawKeys(dice, setting);
  const before = dice.chance(20) ? [dice.pick(EXTRAS.filter((type) => !keys.includes(type)))] : [];
  const commonShape = drawShape(dice, setting, keys, before);
  // Where one argument fits two keys, different shapes would decide the call instead of the types.
  const isUniform = clashesInErasure(setting) || keys.some(({ isGeneral }) => isGeneral) || dice.chance(50);
  const implicitOf = keys.some(hasContextBound) ? () => undefined : drawImplicits(dice, setting);
  const resultOf = drawResults(dice, setting);
  const sharedName = dice.chance(35) ? dice.pick(['x', 'value', 'input']) : undefined;
  const defaulted = dice.chance(25) ? dice.between(0, keys.length - 1) : -1;
  const modifiers = dice.pick(
    setting.owner === 'private' ? ['private ', 'protected '] : ['', '', '', '', '', `private[${setting.trial}] `],
  );
  const drawOverride = (): Alternative['override'] =>
    setting.owner === 'family'
      ? dice.weighted({ none: 1, implements: setting.inferredResults ? 0 : 3, replaces: 1, 'calls super': 2 })
      : 'none';

  const alternatives: Alternative[] = [];
  const add = (signature: Pick<Alternative, 'key' | 'lists' | 'implicit'>): void => {
    const index = alternatives.length;
    const override = drawOverride();
    const maySeeSiblings = !setting.inferredResults && override !== 'implements' && setting.owner !== 'constructor';
    const sibling =
      maySeeSiblings && dice.chance(30)
        ? drawSiblingCall(dice, setting, signature.implicit, alternatives, keys)
        : undefined;
    // A `Vector` is a function, so in a subclass an overload without parameters that returns one wins an eta-expansion.
    const wouldWinLifting = !signature.key && isInherited(setting) && resultOf(index).text.startsWith('Vector');
    alternatives.push({
      ...signature,
      index,
      result: wouldWinLifting ? UNIT : resultOf(index),
      modifiers,
      override,
      sibling,
    });
  };
  keys.forEach((type, index) => {
    const key = { name: sharedName ?? type.noun, type };
    const shape = isUniform ? commonShape : { ...drawShape(dice, setting, keys, before), keyComesLast: false };
    const hasDefaults = clashesInDefaults(setting)
      ? index < 2 || isUniform || dice.chance(50)
      : index === defaulted && !isRepeated(type);
    add({ key, lists: drawLists(dice, setting, key, shape, hasDefaults), implicit: implicitOf(index) });
  });
  if (dice.chance(20) && setting.owner !== 'extension' && !keys.some(isRepeated)) {
    const key =
      dice.chance(70) || setting.owner === 'constructor' ? { name: BYSTANDER.noun, type: BYSTANDER } : undefined;
    const takesNull = keys.some(({ values }) => values.some(({ code }) => code === 'null'));
    // `f()` takes the empty first list of `f()(x)`.
    const mayStartEmpty = alternatives.some(({ lists }) => lists.length > 1 && lists[0]?.every((each) => each.default));
    if (key ? !takesNull : !mayStartEmpty) add({ key, lists: [key ? [key] : []], implicit: undefined });
  }
  return alternatives;
}
