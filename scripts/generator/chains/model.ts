// A method with overrides that move its parameters' names, and what Scala makes of calls of it.
import { itemAt } from '../dice';

interface Parameter {
  readonly name: string;
  /** A number, from which a value of the position's type is made. */
  readonly default: number | undefined;
}

/** One class of the chain. Each extends the one before it. */
export interface Level {
  readonly parameters: readonly Parameter[];
  /** How the body calls the method that it overrides: with its own parameters by position, or under the parent's names. */
  readonly superCall: 'none' | 'positional' | 'named';
  /** How the body reads its parameters. */
  readonly body: 'plain' | 'interpolated' | 'shadowed' | 'matched' | 'local';
}

export interface Argument {
  /** Absent for a positional argument. */
  readonly name: string | undefined;
  readonly value: number;
}

export interface Call {
  /** The level of the instance. */
  readonly instance: number;
  /** The level of the static type. */
  readonly through: number;
  /** Calls that differ only in their static type share this array. */
  readonly args: readonly Argument[];
}

export interface Chain {
  /** By position; the same on every level. */
  readonly types: readonly ('Int' | 'String')[];
  /** How many parameters the first list has. The rest are in a second. */
  readonly firstList: number;
  readonly levels: readonly Level[];
}

export const namesOf = ({ parameters }: Level): string[] => parameters.map(({ name }) => name);

/** A default belongs to a position, and is inherited. */
export function defaultAt({ levels }: Chain, level: number, position: number): number | undefined {
  return levels
    .slice(0, level + 1)
    .map(({ parameters }) => itemAt(parameters, position).default)
    .findLast((value) => value !== undefined);
}

/** The position of each argument. Names are bound by the static type. */
export function positionsOf(chain: Chain, { through, args }: Call): number[] {
  const names = namesOf(itemAt(chain.levels, through));
  return args.map(({ name }, index) => (name === undefined ? index : names.indexOf(name)));
}

/** A body prints its parameters in the order of their names, whatever their positions. */
function eventsOf(chain: Chain, written: Chain, level: number, values: readonly number[]): string[] {
  const own = itemAt(chain.levels, level);
  const valueOf = (name: string): number => itemAt(values, namesOf(own).indexOf(name));
  const event = `level${level}(${namesOf(own).toSorted().map(valueOf).join(', ')})`;
  if (own.superCall === 'none') return [event];
  const passed = namesOf(itemAt(written.levels, level)).map(valueOf);
  const writtenNames = namesOf(itemAt(written.levels, level - 1));
  const bound =
    own.superCall === 'named'
      ? namesOf(itemAt(chain.levels, level - 1)).map((name) => itemAt(passed, writtenNames.indexOf(name)))
      : passed;
  return [event, ...eventsOf(chain, written, level - 1, bound)];
}

/** The line that a call prints, with the headers of `chain` and the bodies of `written`. The instance gives the defaults. */
export function meaningOf(chain: Chain, written: Chain, call: Call): string {
  const positions = positionsOf(chain, call);
  const values = chain.types.map(
    (_, position) => call.args[positions.indexOf(position)]?.value ?? defaultAt(chain, call.instance, position) ?? NaN,
  );
  return `${eventsOf(chain, written, call.instance, values).join(' ')} = ()`;
}

/** `resize(1, width = 2)` passes `width` twice once that comes first, so the `1` must get the name that it had. */
export function mendedFor(chain: Chain, written: Chain, call: Call): Call {
  if (new Set(positionsOf(chain, call)).size === call.args.length) return call;
  const names = namesOf(itemAt(written.levels, call.through));
  return { ...call, args: call.args.map(({ name, value }, index) => ({ name: name ?? names[index], value })) };
}

/** The chain with every parameter where the first level has it, if all levels have the same names. */
export function inOrder(chain: Chain): Chain | undefined {
  const names = namesOf(itemAt(chain.levels, 0));
  if (!chain.levels.every((level) => namesOf(level).every((name) => names.includes(name)))) return undefined;
  const byRoot = (one: Parameter, other: Parameter): number => names.indexOf(one.name) - names.indexOf(other.name);
  return {
    ...chain,
    levels: chain.levels.map((level) => ({ ...level, parameters: level.parameters.toSorted(byRoot) })),
  };
}
