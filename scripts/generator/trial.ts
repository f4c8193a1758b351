import type { FormId, Options, ScalaVersion } from '../../src';
import type { Sources } from '../compilers';

/** Says what is wrong with the lines that a program printed, if anything. */
export type Expectation = (printed: readonly string[]) => string | undefined;

/** A generated program with a fault to fix, and what it means. */
export interface Trial {
  /** Its package, and the folder of its files. The package has an object `Calls` with a method `run`. */
  readonly name: string;
  readonly kind: string;
  /** Several for cross-built code. */
  readonly versions: readonly ScalaVersion[];
  readonly files: Sources;
  /** The same program with its overloads kept apart, so that the compilers can confirm what its calls mean. */
  readonly twin: Sources;
  readonly meaning: Expectation;
  readonly options: Pick<Options, 'rules' | 'methods'>;
  readonly forms: readonly (FormId | 'auto')[];
  /** What holds after `reorder`, which changes the meaning. */
  readonly reordered?: Expectation;
}

export function printsExactly(expected: readonly string[]): Expectation {
  return (printed) => {
    const longer = printed.length > expected.length ? printed : expected;
    const index = longer.findIndex((_, line) => printed[line] !== expected[line]);
    return index < 0 ? undefined : `call ${index + 1} printed ${printed[index]}\ninstead of ${expected[index]}`;
  };
}
