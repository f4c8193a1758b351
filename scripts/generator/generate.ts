import fc from 'fast-check';
import { SCALA_VERSIONS, type ScalaVersion } from '../../src/model/source';
import { drawChainTrial } from './chains';
import { Dice } from './dice';
import { drawGroupTrial } from './groups';
import type { Trial } from './trial';

export interface Order {
  readonly groups: number;
  readonly chains: number;
  readonly seed: number;
}

function drawVersions(dice: Dice): readonly ScalaVersion[] {
  const choice = dice.weighted({ '2.12': 5, '2.13': 6, '3': 8, cross: 1 });
  return choice === 'cross' ? SCALA_VERSIONS : [choice];
}

/** The same seed gives the same trials, and a larger count only adds to them. */
export function generateTrials({ groups, chains, seed }: Order): Trial[] {
  const sample = (prefix: string, numRuns: number, drawTrial: typeof drawGroupTrial): Trial[] =>
    fc.sample(fc.gen(), { seed, numRuns, unbiased: true }).map((draw, index) => {
      const dice = new Dice(draw);
      return drawTrial(dice, `${prefix}${index}`, drawVersions(dice));
    });
  return [...sample('group', groups, drawGroupTrial), ...sample('chain', chains, drawChainTrial)];
}
