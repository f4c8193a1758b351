import type { Finding } from '../model/finding';
import { isWritten } from '../model/method';
import type { View } from '../semantics';
import { clashesIn } from './erasure-clash';
import { guessesBehindResults } from './erasure/clash-guesses';
import { describeCollision, methodsIn, showSlot } from './erasure/collision-report';
import { type Collision, collisionsIn, isOwnFault } from './erasure/collisions';
import { type Rule, acrossVersions } from './rule';

export const resultOnlyOverload: Rule = {
  id: 'result-only-overload',
  level: 'info',
  forms: ['target-name', 'dummy-implicit', 'magnet', 'typeclass'],
  manual: {
    summary: 'Overloads with the same erased parameters, which only their erased results keep apart.',
    details: `They compile, because the result type is part of a method's descriptor on the JVM. They stop compiling when someone changes a result type, and Java code cannot always call them.

A result whose type is on no classpath could be an alias of the other, so the finding then lists a guess.

Libraries do this on purpose, so it never fails a run. The text report only counts these findings, and \`fix\` leaves them, unless you name the rule with \`--rule\`.`,
    example: {
      scala: '3',
      rule: 'result-only-overload',
      form: 'target-name',
      before: `object Summary:
  def of(counts: List[Int]): Int = counts.sum
  def of(words: List[String]): String = words.mkString(" ")
`,
      after: `import scala.annotation.targetName

object Summary:
  def of(counts: List[Int]): Int = counts.sum
  @targetName("ofWords")
  def of(words: List[String]): String = words.mkString(" ")
`,
    },
  },
  find: (project, file) =>
    acrossVersions(project, file, (view) =>
      collisionsIn(view, file).flatMap((collision) => report(view, collision) ?? []),
    ),
};

function report(view: View, collision: Collision): Finding | undefined {
  const occupants = collision.occupants.filter(({ alternative, signature }) => signature === alternative.method);
  const own = { ...collision, occupants };
  const [first] = occupants;
  if (
    !first ||
    !isOwnFault(view, collision.owner, occupants) ||
    !methodsIn(own).some(isWritten) ||
    clashesIn(view, collision).length > 0
  )
    return undefined;
  return {
    rule: 'result-only-overload',
    level: 'info',
    ...describeCollision(view, own),
    message: `only their results keep ${occupants.length} overloads of \`${collision.name}\` apart: all erase to \`${showSlot(view, first.signature, undefined)}\``,
    ...guessesBehindResults(view, own),
    advice: 'rename one of them, or leave them as they are',
  };
}
