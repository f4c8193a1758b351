import type { Call } from '../src/model/call';
import type { Finding } from '../src/model/finding';
import { Decline, type Edit, type Fix } from '../src/model/fix';
import { CONSTRUCTOR, type Method } from '../src/model/method';
import type { Definition } from '../src/model/outline';
import { quoteMethod, showPlace } from '../src/model/wording';
import {
  type Project,
  type View,
  callsThroughAccessors,
  familyOf,
  hasMethodNamed,
  inHeaderOf,
  targetNameOf,
  targetsOf,
  templatesWith,
  visibleMethods,
} from '../src/semantics';
import type { Form } from './form';
import { importStandard } from './support/imports';
import { annotate } from './support/layout';
import { freshName, wordFor } from './support/names';
import { type Rival, describeChanged, separateAllButOne } from './support/separation';
import { isScala3Only } from './support/style';
import { suffixesFor } from './support/suffixes';

export const targetName: Form = {
  id: 'target-name',
  manual: {
    summary: 'Gives all but one overload another name in the class file, with `@targetName`.',
    details: `The source keeps one name, so no call changes. The new name is made from the parameters that set the method apart, and is repeated on every override. Java callers see the new name.

It needs code that is built with Scala 3 alone, and does not work on constructors. It declines where two of the overloads may be called through accessors, which the compiler names without regard to the annotation: by \`super\` in a trait or an inner class, from an \`inline\` method if they are not public, or from an inner class in another package if they are protected.`,
    example: {
      scala: '3',
      rule: 'erasure-clash',
      form: 'target-name',
      before: `object Invoice:
  def total(cents: List[Int]): String = cents.sum.toString

  def total(prices: List[Double]): String = prices.sum.toString
`,
      after: `import scala.annotation.targetName

object Invoice:
  def total(cents: List[Int]): String = cents.sum.toString

  @targetName("totalPrices")
  def total(prices: List[Double]): String = prices.sum.toString
`,
    },
  },
  fix(finding, project) {
    if (finding.name === CONSTRUCTOR) throw new Decline('a constructor cannot have a `@targetName`');
    const whyNot = needsMoreThanScala3(finding.owner);
    if (whyNot) throw new Decline(whyNot);
    const view = project.view('3');
    const renamed = visibleMethods(view, finding.owner, finding.name).filter(targetNameOf);
    checkAccessors(view, [...finding.methods, ...renamed]);
    const whyFrozen = (method: Method): string | undefined =>
      needsMoreThanScala3(method.definition) ??
      (targetNameOf(method) === undefined ? undefined : `${quoteMethod(method)} has a \`@targetName\` already`);
    return separateAllButOne(finding, project, { whyFrozen, separate: (changed) => rename(finding, project, changed) });
  },
};

function needsMoreThanScala3({ file }: Definition): string | undefined {
  if (isScala3Only(file)) return undefined;
  return `\`@targetName\` needs Scala 3, and ${file.source.path} ${file.scala.known ? 'is' : 'may be'} built with Scala 2`;
}

/** An accessor is named after the source name of its method, so a `@targetName` does not keep two accessors apart. */
function checkAccessors(view: View, overloads: readonly Method[]): void {
  const families = overloads.map((method) => familyOf(view, method).members);
  const familiesMeant = (call: Call): number[] => {
    const targets = targetsOf(view, call);
    return (targets.length > 0 ? targets : families.flat())
      .map((target) => families.findIndex((family) => family.includes(target)))
      .filter((index) => index >= 0);
  };
  for (const [kind, calls] of callsThroughAccessors(view, families.flat())) {
    const uses = calls.filter((call) => familiesMeant(call).length > 0);
    const [first, second] = uses;
    if (first && second && new Set(uses.flatMap(familiesMeant)).size > 1)
      throw new Decline(
        `calls ${kind}, as at ${showPlace(first)}, may get one accessor for two overloads, whatever their \`@targetName\``,
      );
  }
}

function rename(finding: Finding, project: Project, changed: readonly Rival[]): Fix {
  const view = project.view('3');
  const suffixes = new Map(suffixesFor(finding.methods).map((suffix, index) => [finding.methods[index], suffix]));
  const chosen = new Set<string>();
  const edits: Edit[] = [];
  const claims: string[] = [];
  for (const { method, family } of changed) {
    const templates = templatesWith(view, family.members);
    const name = freshName(
      wordFor(method.name) + suffixes.get(method),
      (candidate) => chosen.has(candidate) || hasMethodNamed(view, templates, candidate),
    );
    chosen.add(name);
    claims.push(...templates.map(({ file, start }) => `${file.source.path} ${start} ${name}`));
    for (const { definition } of family.members) {
      const annotation = importStandard(view, inHeaderOf(definition), 'scala.annotation.targetName');
      edits.push(...annotation.edits, annotate(definition, `@${annotation.spelling}("${name}")`));
    }
  }
  return { summary: `adds \`@targetName\` to ${describeChanged(changed)}`, edits, claims };
}
