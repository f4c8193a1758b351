// Different erasures end the double definition, but break no tie between overloads that calls cannot choose between.
import type { Finding } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import { explicitLists, firstArity } from '../../src/model/method';
import { UNKNOWN } from '../../src/model/types';
import { quoteMethod } from '../../src/model/wording';
import { ambiguitiesIn } from '../../src/rules/support/ambiguities';
import { type Shape, type View, sameType } from '../../src/semantics';

/** The expected type can still choose between overloads with different results. */
function haveOneResult(view: View, one: Shape, other: Shape): boolean {
  return sameType(view, one.result() ?? UNKNOWN, other.result() ?? UNKNOWN) !== 'no';
}

export function checkTies(views: readonly View[], { owner, name, methods }: Finding): void {
  for (const view of views) {
    for (const { kind, shapes } of ambiguitiesIn(view, { owner, name, methods })) {
      const [one, other] = shapes.filter(({ method }) => methods.includes(method));
      if (!one || !other || (kind !== 'firstList' && kind !== 'implicitLists') || !haveOneResult(view, one, other))
        continue;
      const why =
        kind === 'firstList' ? 'Scala 2 chooses by the first list' : 'they differ in implicit parameters alone';
      throw new Decline(
        `calls of ${quoteMethod(one.method)} and ${quoteMethod(other.method)} would stay ambiguous, since ${why}; rename one`,
      );
    }
  }
}

/**
 * Scala 2 lets arguments go to an implicit list, so a method with only that list ties with one that takes as many
 * arguments, also where that is applied as a conversion.
 */
export function checkSummoner(views: readonly View[], { methods }: Finding): void {
  const summoner = methods.find((method) => explicitLists(method).length === 0 && method.parameters.length > 0);
  const rival = methods.find((method) => firstArity(method) === summoner?.parameters.length);
  if (summoner && rival && views.some(({ version }) => version !== '3'))
    throw new Decline(
      `on Scala 2, ${quoteMethod(summoner)} fits the calls of ${quoteMethod(rival)} too, which would stay ambiguous; rename one`,
    );
}
