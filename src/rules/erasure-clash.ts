import { groupBy } from '../model/collections';
import type { Finding } from '../model/finding';
import { type Method, writtenType } from '../model/method';
import { type View, comparedName, haveSameParameters } from '../semantics';
import { guessesBehind, guessesBehindDuplicate } from './erasure/clash-guesses';
import { describeCollision, methodsIn } from './erasure/collision-report';
import { type Collision, type Occupant, collisionsIn, isOwnFault } from './erasure/collisions';
import { givenClashesIn } from './erasure/given-clashes';
import { localOverloadsIn } from './erasure/local-overloads';
import { ownBridgesIn } from './erasure/own-bridges';
import { alikeButForBounds } from './erasure/repeated-signatures';
import { collisionsOfTargetNames } from './erasure/target-name-collisions';
import { type Clash, verdictOn } from './erasure/verdicts';
import { type Rule, acrossVersions, labelMethod } from './rule';

export const erasureClash: Rule = {
  id: 'erasure-clash',
  level: 'error',
  forms: ['name-given', 'target-name', 'dummy-implicit', 'magnet', 'typeclass'],
  manual: {
    summary: 'Overloads that the JVM cannot tell apart, because their parameters and results erase to the same types.',
    details: `The JVM has no type arguments, so \`List[Int]\` and \`List[String]\` are both \`List\` in a class file. Two methods with one name, the same erased parameters and the same erased result are rejected as a double definition.

Aliases, value classes, opaque types, bounds, by-name and repeated parameters all erase to something that they do not spell, and the report says to what. Alternatives are all that the compiler sees: inherited members, constructors, extension methods, top-level methods, bridges, accessors, a case class's \`apply\` and \`copy\`, the names of anonymous givens, and what \`export\`, \`@BeanProperty\` and \`@varargs\` generate. An exported method is compared only in the class that exports it, and one from \`@varargs\` only in the class that declares it.

Two more double definitions count: local methods of one name, which no signature keeps apart, and a method for a value class that has the erasure of its own bridge.

Scala 2 gives a private method another name in the class file if its companion or an inner class uses it, or if it is \`private[C]\` for a class \`C\`. It then clashes only with methods that are renamed alike.

It is a warning where it rests on a guess: a result type that is neither written nor plain from the body, a library's type that is on no classpath and could be an alias, or a use that may rename a private method. No form mends the same signature written twice (on Scala 2, even with other bounds on its type parameters).

A method that was meant to override gets no fix either, since calls through the parent would then skip it. That is one with \`override\`, one beside an abstract method that its class owes, and one that differs from its parent's only in wildcards and type parameters, or takes a type parameter where a library's takes \`Object\`. The report shows the signature that would override.

No form changes a signature that something outside Scala relies on: a member of a JavaScript type, one that is exported to JavaScript or C, \`@native\`, \`@extern\`, \`@varargs\`, \`@main\` or \`main\`. In a Scala.js facade, give one overload another Scala name, with \`@JSName\`.

A method that implements a library's stays as it is. If the parent is on no classpath and either overload could be that method, every form declines: supply the classpath, or mark the method \`override\`.`,
    example: {
      scala: '2.13',
      rule: 'erasure-clash',
      form: 'dummy-implicit',
      before: `object Invoice {
  def total(cents: List[Int]): String = cents.sum.toString
  def total(prices: List[Double]): String = prices.sum.toString
}
`,
      after: `object Invoice {
  def total(cents: List[Int]): String = cents.sum.toString
  def total(prices: List[Double])(implicit dummy: DummyImplicit): String = prices.sum.toString
}
`,
    },
  },
  find: (project, file) =>
    acrossVersions(project, file, (view) => [
      ...[...collisionsIn(view, file), ...collisionsOfTargetNames(view, file)].flatMap((collision) =>
        clashesIn(view, collision).map((clash) => report(view, clash)),
      ),
      ...alikeButForBounds(view, file).flatMap((alike) =>
        duplicatesIn(view, alike).map((occupants) => reportBounds(view, { ...alike, occupants, isDuplicate: true })),
      ),
      ...givenClashesIn(view, file),
      ...ownBridgesIn(view, file),
      ...localOverloadsIn(view, file),
    ]),
};

/** Scala 3 lets `getName: Int` stand beside a bean's `getName()`, if their results differ. */
function areApartForJava(view: View, one: Method, other: Method): boolean {
  return (
    view.version === '3' &&
    [one, other].some(({ origin }) => origin === 'bean') &&
    one.lists.length !== other.lists.length
  );
}

/** The sets of alternatives with the same parameter types, which clash whatever they return. */
function duplicatesIn(view: View, { owner, occupants }: Collision): Occupant[][] {
  const own = occupants.filter(
    ({ alternative, signature }) => signature === alternative.method && signature.owner === owner,
  );
  const spellings = groupBy(own, ({ signature }) =>
    own.length > 40 ? signature.parameters.map(writtenType).join() : '',
  );
  return [...spellings.values()].flatMap((alike) => {
    const sets: Occupant[][] = [];
    for (const occupant of alike) {
      const set = sets.find(
        ([first]) =>
          first?.signature.name === occupant.signature.name &&
          !areApartForJava(view, first.signature, occupant.signature) &&
          haveSameParameters(view, owner, first.signature, occupant.signature) === 'yes',
      );
      if (set) set.push(occupant);
      else sets.push([occupant]);
    }
    return sets.filter((set) => set.length > 1);
  });
}

export function clashesIn(view: View, collision: Collision): Clash[] {
  const duplicates = duplicatesIn(view, collision);
  if (duplicates.length > 0) return duplicates.map((occupants) => ({ ...collision, occupants, isDuplicate: true }));
  const clashing = (occupants: readonly Occupant[]): boolean => isOwnFault(view, collision.owner, occupants);
  const known = collision.occupants.filter(({ result }) => result);
  const certain = [...groupBy(known, ({ result }) => result && comparedName(result)).values()].filter(clashing);
  const guessed = certain.length === 0 && known.length < collision.occupants.length ? [collision.occupants] : [];
  return [...certain, ...guessed].map((occupants) => ({ ...collision, occupants, isDuplicate: false }));
}

function report(view: View, clash: Clash): Finding {
  const guessed = clash.isDuplicate ? guessesBehindDuplicate(view, clash) : guessesBehind(view, clash);
  return {
    rule: 'erasure-clash',
    level: guessed.guesses.length > 0 ? 'warning' : 'error',
    ...describeCollision(view, clash),
    ...verdictOn(view, clash),
    ...guessed,
  };
}

function reportBounds(view: View, clash: Clash): Finding {
  return {
    ...report(view, clash),
    labels: methodsIn(clash).map((method) => labelMethod(method, '')),
    notes: ['Scala 2 compares overloads without the bounds of their type parameters'],
    advice: 'rename all but one, or write the bound as the type of the parameter',
    unfixable: 'Scala 2 takes them for one method',
  };
}
