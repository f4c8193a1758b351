import fc from 'fast-check';

const integerBetween = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });

/** Draws from fast-check one value at a time, since most choices in a program depend on the earlier ones. */
export class Dice {
  constructor(private readonly draw: fc.GeneratorValue) {}

  between(min: number, max: number): number {
    return this.draw(integerBetween, min, max);
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return itemAt(items, this.between(0, items.length - 1));
  }

  /** Picks a key, as often as its weight says. */
  weighted<Key extends string>(weights: Readonly<Record<Key, number>>): Key {
    const keys = Object.keys(weights) as Key[];
    return this.pick(keys.flatMap((key) => Array<Key>(weights[key]).fill(key)));
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no item ${index} among ${items.length}`);
  return item;
}
