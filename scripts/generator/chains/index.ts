import type { ScalaVersion } from '../../../src';
import { groupBy } from '../../../src/model/collections';
import { type Dice, itemAt } from '../dice';
import { drawLayout } from '../layout';
import { drawBinding } from '../receivers';
import { type Expectation, type Trial, printsExactly } from '../trial';
import {
  type Argument,
  type Call,
  type Chain,
  type Level,
  defaultAt,
  inOrder,
  meaningOf,
  mendedFor,
  namesOf,
  positionsOf,
} from './model';
import { LOCAL_NAME, type Style, filesOf } from './source';

const NAMES = [LOCAL_NAME, 'height', 'depth', 'margin'];

/** The names of an override. With `mustMove`, at least one of the parent's is at another position. */
function drawNames(dice: Dice, parent: readonly string[], level: number, mustMove: boolean): string[] {
  const change = dice.weighted({ swap: 6, rotate: 2, shift: 1, keep: mustMove ? 0 : 4, rename: mustMove ? 0 : 1 });
  const position = dice.between(0, parent.length - 2);
  const [one, next] = [itemAt(parent, position), itemAt(parent, position + 1)];
  return {
    swap: parent.toSpliced(position, 2, next, one),
    rotate: [...parent.slice(1), itemAt(parent, 0)],
    shift: parent.toSpliced(position, 2, next, `size${level}`),
    keep: [...parent],
    rename: parent.with(position, `size${level}`),
  }[change];
}

function drawChain(
  dice: Dice,
  { isAbstract, isGeneric, isAnonymous }: Omit<Style, 'layout' | 'hiddenReceivers' | 'bindings'>,
): Chain {
  const rootNames = dice.shuffled(NAMES).slice(0, dice.pick([2, 2, 3, 3, 4]));
  const isMixed = dice.chance(25);
  const types = rootNames.map(() => (isMixed ? dice.pick(['Int', 'String'] as const) : 'Int'));
  const levels: Level[] = [];
  for (let index = 0, count = dice.pick([2, 2, 3, 3, 4]); index < count; index++) {
    const parent = levels.at(-1);
    const names = parent ? drawNames(dice, namesOf(parent), index, index === 1) : rootNames;
    // No literal is of a type parameter, and the compilers take a default in an anonymous class for unused.
    const defaultChance =
      (index === 0 && isGeneric) || (index === count - 1 && isAnonymous) ? 0 : dice.pick([0, 0, 50, 100, 100]);
    levels.push({
      parameters: names.map((name, position) => ({
        name,
        default: dice.chance(defaultChance) ? 10 * (index + 1) + position : undefined,
      })),
      superCall: index > (isAbstract ? 1 : 0) ? dice.weighted({ none: 3, positional: 1, named: 1 }) : 'none',
      body: dice.weighted({ plain: 3, interpolated: 2, shadowed: 1, matched: 1, local: 1 }),
    });
  }
  return { types, firstList: rootNames.length > 2 && dice.chance(25) ? dice.between(1, 2) : rootNames.length, levels };
}

/** Some arguments by position, and then some by the names of one level. */
function drawArguments(dice: Dice, chain: Chain, level: number): Argument[] {
  const positional = dice.pick([0, 0, 1, chain.types.length]);
  const args = namesOf(itemAt(chain.levels, level)).flatMap((name, position): Argument | [] => {
    if (position < positional) return { name: undefined, value: position + 1 };
    return defaultAt(chain, level, position) !== undefined && dice.chance(50) ? [] : { name, value: position + 1 };
  });
  return [...args.slice(0, positional), ...dice.shuffled(args.slice(positional))];
}

/** Whether a call that was drawn for one static type compiles, with the very same text, through another. */
function fitsAlike(chain: Chain, drawn: Call, call: Call): boolean {
  const [before, after] = [positionsOf(chain, drawn), positionsOf(chain, call)];
  const placeOf = (position: number): string => `${chain.types[position]} ${position < chain.firstList}`;
  return (
    new Set(after).size === after.length &&
    after.every((position, index) => placeOf(position) === placeOf(itemAt(before, index))) &&
    chain.types.every(
      (_, position) => after.includes(position) || defaultAt(chain, call.through, position) !== undefined,
    )
  );
}

function drawCalls(dice: Dice, chain: Chain, isAnonymous: boolean): Call[] {
  const last = chain.levels.length - 1;
  return [last, last, dice.between(1, last)].flatMap((instance) => {
    const types = Array.from(
      { length: isAnonymous && instance === last ? instance : instance + 1 },
      (_, level) => level,
    );
    const through = dice.pick(types);
    const drawn = { instance, through, args: drawArguments(dice, chain, through) };
    return types.map((level) => ({ ...drawn, through: level })).filter((call) => fitsAlike(chain, drawn, call));
  });
}

function givesOneAnswer(calls: readonly Call[]): Expectation {
  return (printed) => {
    if (printed.length !== calls.length) return `it printed ${printed.join('\n')}`;
    // A call that mixes positions and names may have been mended, and is then no longer the same call.
    const unmixed = [...calls.keys()].filter((index) => new Set(calls[index]?.args.map(({ name }) => !name)).size < 2);
    const answers = [...groupBy(unmixed, (index) => calls[index]?.args).values()].map(
      (indices) => new Set(indices.map((index) => printed[index])),
    );
    const differing = answers.find(({ size }) => size > 1);
    return differing && `one call printed ${[...differing].join('\nand ')}`;
  };
}

/** A method, overrides that move its names and defaults, and the same calls through each static type. */
export function drawChainTrial(dice: Dice, name: string, versions: readonly ScalaVersion[]): Trial {
  const choices = { isAbstract: dice.chance(40), isGeneric: dice.chance(20), isAnonymous: dice.chance(25) };
  const chain = drawChain(dice, choices);
  const calls = drawCalls(dice, chain, choices.isAnonymous);
  const hiddenReceivers = new Set(calls.filter(() => dice.chance(3)));
  const bindings = new Map(
    calls.filter(() => dice.chance(15)).map((call) => [call, drawBinding(dice, 'bound', 'box')]),
  );
  const files = filesOf(
    name,
    chain,
    { ...choices, layout: drawLayout(dice, versions), hiddenReceivers, bindings },
    calls,
  );
  const meaningIn = (headers: Chain): Expectation =>
    printsExactly(calls.map((call) => meaningOf(headers, chain, mendedFor(headers, chain, call))));
  const ordered = inOrder(chain);
  return {
    name,
    kind: 'override',
    versions,
    files,
    twin: files,
    meaning: meaningIn(chain),
    options: { rules: ['reordered-override'] },
    forms: ['rename', 'reorder'],
    reordered: (printed) => givesOneAnswer(calls)(printed) ?? (ordered && meaningIn(ordered)(printed)),
  };
}
