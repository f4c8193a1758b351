// Draws sets of overloads, and calls of them that need not compile.
import fc from 'fast-check';
import { Dice } from '../generator/dice';
import { ARGUMENTS, FAMILIES, type Family } from './vocabulary';

interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly mode: 'plain' | 'byName' | 'repeated' | 'default';
}

type Lists = readonly (readonly Parameter[])[];

export interface DrawnCall {
  readonly text: string;
  /** A parent of every other result class. */
  readonly expected: 'Odd' | 'Even' | undefined;
}

export interface OverloadSet {
  /** Each is a `def f`, whose result class has its number, from 1. */
  readonly declarations: readonly string[];
  /** So many of the first are declared in a parent. */
  readonly inherited: number;
  readonly calls: readonly DrawnCall[];
}

const CALLS_OF_A_SET = 5;

const drawFamily = (dice: Dice): Family =>
  dice.weighted({ numbers: 4, objects: 3, collections: 2, tuples: 1, functions: 3, general: 4 });

function drawType(dice: Dice, usual: Family): string {
  const family = dice.weighted({ usual: 13, general: 4, other: 3 });
  return dice.pick(Object.keys(FAMILIES[family === 'usual' ? usual : family === 'other' ? drawFamily(dice) : family]));
}

/** Alternatives mostly have one number of parameters, and kindred types in each place, so that several fit a call. */
function drawLists(dice: Dice, usual: readonly Family[], hasDefaults: boolean): Lists {
  const count = dice.chance(65) ? usual.length : dice.pick([0, 1, 1, 1, 2, 2, 2, 3]);
  const names = dice.chance(70) ? ['a', 'b', 'c'] : dice.shuffled(['a', 'b', 'c', 'x']);
  const first = names.slice(0, count).map((name, index): Parameter => {
    const isLast = index === count - 1;
    const mode = hasDefaults
      ? dice.weighted({ default: isLast ? 9 : 1, plain: 2 })
      : dice.weighted({ plain: 16, byName: 1, repeated: isLast ? 2 : 0 });
    return { name, type: drawType(dice, usual[index] ?? 'general'), mode };
  });
  return dice.chance(12) ? [first, [{ name: 'z', type: drawType(dice, 'numbers'), mode: 'plain' }]] : [first];
}

function writeParameter({ name, type, mode }: Parameter): string {
  const element = type.includes('=>') ? `(${type})` : type;
  const types = { plain: type, byName: `=> ${element}`, repeated: `${element}*`, default: `${type} = ???` };
  return `${name}: ${types[mode]}`;
}

function drawDeclaration(dice: Dice, lists: Lists, number: number): string {
  const isGeneric = lists.flat().some(({ type }) => /\bA\b/.test(type));
  const bound = dice.pick(['', '', '', '', ' <: Animal', ' <: AnyRef', ': Numeric']);
  const hasTypeclass = isGeneric && bound === '' && dice.chance(40);
  const implicits = hasTypeclass ? '(implicit i: Can[A])' : dice.chance(6) ? '(implicit i: DummyImplicit)' : '';
  const explicit = lists.map((list) => `(${list.map(writeParameter).join(', ')})`).join('');
  return `def f${isGeneric ? `[A${bound}]` : ''}${explicit}${implicits}: R${number} = ???`;
}

function drawValue(dice: Dice, type: string): string {
  return dice.pick(ARGUMENTS[dice.chance(90) ? type : drawType(dice, drawFamily(dice))] ?? []);
}

function drawArguments(dice: Dice, parameters: readonly Parameter[]): string[] {
  const naming = dice.weighted({ none: 14, some: 2, all: 2, shuffled: 2 });
  const args = parameters.flatMap(({ name, type, mode }) => {
    if (mode === 'default' && dice.chance(55)) return [];
    if (mode === 'repeated' && dice.chance(10)) return [`${dice.pick(['ints', 'Nil'])}: _*`];
    if (mode === 'repeated') return Array.from({ length: dice.between(0, 2) }, () => drawValue(dice, type));
    const value = drawValue(dice, type);
    const isNamed = naming === 'all' || (naming !== 'none' && dice.chance(naming === 'some' ? 50 : 80));
    if (isNamed) return [`${name} = ${value}`];
    const isTuple = /^\([^:()]+, [^:()]+\)$/.test(value);
    return [isTuple && dice.chance(40) ? value.slice(1, -1) : value];
  });
  if (naming === 'shuffled') return [...dice.shuffled(args.slice(0, 2)), ...args.slice(2)];
  const slip = dice.weighted({ none: 30, fewer: 1, more: 1 });
  return slip === 'fewer' ? args.slice(0, -1) : slip === 'more' ? [...args, drawValue(dice, 'Any')] : args;
}

function drawCall(dice: Dice, lists: Lists): DrawnCall {
  const text = `f${lists.map((list) => `(${drawArguments(dice, list).join(', ')})`).join('')}`;
  const expected = dice.chance(15) ? dice.pick(['Odd', 'Even'] as const) : undefined;
  return { text, expected };
}

function drawSet(dice: Dice): OverloadSet {
  const usual = Array.from({ length: dice.pick([1, 1, 1, 1, 2, 2, 3]) }, () => drawFamily(dice));
  const count = dice.pick([2, 2, 2, 3, 3, 4]);
  // Only one alternative may have defaults.
  const withDefaults = dice.chance(35) ? dice.between(0, count - 1) : undefined;
  const alternatives = Array.from({ length: count }, (_, index) => drawLists(dice, usual, index === withDefaults));
  // Two with the same types would be one method, or override each other.
  const typesOf = (lists: Lists): string => lists.map((list) => list.map(({ type }) => type).join()).join(';');
  if (new Set(alternatives.map(typesOf)).size < count) return drawSet(dice);
  return {
    declarations: alternatives.map((lists, index) => drawDeclaration(dice, lists, index + 1)),
    inherited: dice.chance(15) ? dice.between(1, count - 1) : 0,
    calls: Array.from({ length: CALLS_OF_A_SET }, () => drawCall(dice, dice.pick(alternatives))),
  };
}

/** The same seed gives the same sets, and more calls only add to them. */
export function drawSets(seed: number, calls: number): OverloadSet[] {
  const numRuns = Math.ceil(calls / CALLS_OF_A_SET);
  return fc.sample(fc.gen(), { seed, numRuns, unbiased: true }).map((draw) => drawSet(new Dice(draw)));
}
