// JavaScript never gets the defaults of a facade: a call just passes fewer arguments. So each shorter overload is a
// facade too, and forwards nothing.
import { Decline, type Fix } from '../../src/model/fix';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { enumerate, placeOfMethod, quoteMethod, quoteNames, showPlace } from '../../src/model/wording';
import { contractOf, headerOf } from '../../src/semantics';
import { removeDefault } from '../support/removal';
import type { Additions } from './additions';
import type { Draft } from './draft';
import { Erasures } from './erasures';
import type { Neighbour } from './obstacles';
import type { Contender } from './plan';
import { type Shortcut, shortened } from './shortcuts';
import { annotationsOf, declareLists, openingOf, typeClauseOf } from './signatures';

/** They say which JavaScript member a method is. */
const JS_ANNOTATION = /^(?:JS\w+|native)$/;

/** `js.native`, as the method or its class spells it. */
function nativeBody({ definition, owner }: Method): string {
  const annotations = [definition, owner].flatMap((each) => headerOf(each).annotations);
  return annotations.find(({ name }) => name.endsWith('.native'))?.name ?? 'scala.scalajs.js.native';
}

function addShorter(additions: Additions, { holders: [home], omitted }: Shortcut): void {
  if (home.name === CONSTRUCTOR)
    throw new Decline('write the shorter constructors of a facade by hand, as `def this(...) = this()`');
  if (!home.result) throw new Decline(`write out the result type of ${quoteMethod(home)}`);
  const opening = annotationsOf(home, JS_ANNOTATION) + openingOf(home, false);
  additions.add(home, {
    header: `${opening}${typeClauseOf(home)}${declareLists(shortened(home, omitted))}: ${home.result.text}`,
    body: nativeBody(home),
    standsFor: { name: home.name, original: home, omitted },
  });
}

/** Whether it leaves out the last parameters only. JavaScript would take any later argument for a skipped one. */
function isTrailing({ holders: [home], omitted }: Shortcut): boolean {
  return omitted.every((index) => index >= home.parameters.length - omitted.length);
}

export function shortenFacades(
  { view, views, additions }: Draft,
  losers: readonly Contender[],
  neighboursOf: (loser: Contender) => readonly Neighbour[],
): Fix {
  const members = losers.flatMap(({ family }) => family.members);
  const written = members.find((each) => contractOf(view, each)?.kind !== 'facade');
  if (written) throw new Decline(`${placeOfMethod(written)} is written in Scala, and needs its defaults; rename it`);
  const namesakes = losers.flatMap(neighboursOf).map(({ method }) => method);
  const erasures = new Erasures(views, namesakes);
  const shortcuts = losers.flatMap((loser) => loser.shortcuts);
  for (const shortcut of shortcuts) {
    const [home] = shortcut.holders;
    const [use] = shortcut.uses;
    const skipped = quoteNames(shortcut.omitted.map((index) => home.parameters[index]?.name ?? ''));
    if (!isTrailing(shortcut) || shortcut.lastListIndex > 0) {
      if (use) throw new Decline(`the call at ${showPlace(use.call)} leaves out ${skipped}; pass it too`);
    } else if (erasures.reserve(shortcut.short) > 0)
      throw new Decline(
        `without ${skipped}, ${quoteMethod(home)} has the erasure of another overload; give one another Scala name, with \`@JSName\``,
      );
    else addShorter(additions, shortcut);
  }
  const removals = members.flatMap(({ definition, parameters }) =>
    parameters.flatMap((each) => removeDefault(definition.file, each)),
  );
  const { edits, standIns } = additions.write();
  return {
    summary: `turns the defaults of ${enumerate(losers.map(({ method }) => quoteMethod(method)))} into shorter native overloads`,
    edits: [...edits, ...removals],
    intent: { standIns },
    claims: namesakes,
  };
}
