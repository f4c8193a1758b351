// Without the parameters that told them apart, forwarders can erase alike.
import { Decline } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { quoteMethod } from '../../src/model/wording';
import { type View, boundedParametersOf, targetNameOf } from '../../src/semantics';
import { MAX_DUMMIES, erasuresWith, hasDummy } from '../dummy/dummies';
import { declarationOf } from './shortcuts';

export class Erasures {
  private readonly taken: Set<string>;

  constructor(
    private readonly views: readonly View[],
    namesakes: readonly Method[],
  ) {
    this.taken = new Set(namesakes.flatMap((method) => this.keysOf(method, 0)));
  }

  /** The number of `DummyImplicit` parameters that give a forwarder an erasure of its own. */
  reserve(forwarder: Method): number {
    const hasOwn = this.views.some((view) => hasDummy(view, forwarder));
    const isBounded =
      forwarder.name === CONSTRUCTOR && boundedParametersOf(forwarder).some((each) => each.contextBounds.length > 0);
    for (let dummies = 0; dummies <= (hasOwn || isBounded ? 0 : MAX_DUMMIES); dummies++) {
      const keys = this.keysOf(forwarder, dummies);
      if (keys.some((key) => this.taken.has(key))) continue;
      for (const key of keys) this.taken.add(key);
      return dummies;
    }
    throw new Decline(
      `without its defaults, ${quoteMethod(declarationOf(forwarder))} erases like another overload; rename one`,
    );
  }

  private keysOf(method: Method, dummies: number): string[] {
    return erasuresWith(this.views, method, { plain: dummies, witnesses: 0 }).map(
      (key) => `${targetNameOf(method)} ${key}`,
    );
  }
}
