import type { Finding } from '../src/model/finding';
import { Decline } from '../src/model/fix';
import { isAbstract } from '../src/model/method';
import { counted } from '../src/model/wording';
import { type Project, classTypeOf, namesakesOf, signatureOf } from '../src/semantics';
import { mendCalls } from './dummy/calls';
import { spellOutContextBounds } from './dummy/context-bounds';
import { MAX_DUMMIES } from './dummy/dummies';
import { addDummies } from './dummy/parameters';
import { planDummies } from './dummy/plan';
import type { Form } from './form';
import { withinWidth } from './support/overflow';
import { type Rival, type Separation, describeChanged, separateAllButOne } from './support/separation';

export const dummyImplicit: Form = {
  id: 'dummy-implicit',
  manual: {
    summary: 'Gives all but one overload an implicit parameter that is always found, so that their erasures differ.',
    details: `It is the smallest change, and works on every version and on constructors. The parameter joins an existing implicit list; code for Scala 3 alone gets a \`using\` clause. Overrides change together.

Most calls stay as they are. \`f(x)(i)\`, which applies the result, becomes \`f(x).apply(i)\`. Where calls pass implicit arguments by hand, the dummy gets a default, or is passed too. On Scala 3, which warns of such a default, it is always passed.

A third overload needs two parameters. Two \`DummyImplicit\` parameters would be ambiguous for any call in the body that needs one, so where every choice has such a call, the second is a \`Unit =:= Unit\`.`,
    example: {
      scala: '2.13',
      rule: 'erasure-clash',
      form: 'dummy-implicit',
      before: `object Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String]): Vector[String] = words.toVector

  val first: String = row(List("a", "b"))(0)
}
`,
      after: `object Table {
  def row(numbers: List[Int]): Vector[String] = numbers.map(_.toString).toVector
  def row(words: List[String])(implicit dummy: DummyImplicit): Vector[String] = words.toVector

  val first: String = row(List("a", "b")).apply(0)
}
`,
    },
  },
  fix(finding, project) {
    if (finding.methods.length > MAX_DUMMIES + 1)
      throw new Decline(`${finding.methods.length} overloads would need too many dummy parameters`);
    return withinWidth(
      separateAllButOne(finding, project, { separate: (changed) => separate(finding, project, changed) }),
    );
  },
};

function separate(finding: Finding, project: Project, changed: readonly Rival[]): Separation {
  const views = project.viewsOf(finding.at.file);
  const view = project.mainViewOf(finding.at.file);
  const members = changed.flatMap(({ family }) => family.members);
  const namesakes = namesakesOf(view, members, finding.name);
  const plan = planDummies(views, changed, namesakes);

  const { defaulted, takers, ...calls } = mendCalls(views, plan, namesakes);
  const { evidence, edits: boundEdits } = spellOutContextBounds(finding, members);
  const headerEdits = [...plan].flatMap(([rival, dummies]) => {
    const style = { dummies, family: rival.family.members, withDefault: defaulted === rival, evidence, takers };
    return style.family.flatMap((method) => addDummies(project.mainViewOf(method.definition.file), method, style));
  });
  const mended = calls.edits.length > 0 ? `, and mends ${counted(calls.edits.length, 'call')}` : '';
  const lambdas = members.filter((each) => isAbstract(each) && signatureOf(view, classTypeOf(each.owner)));
  return {
    summary: `adds a \`DummyImplicit\` parameter to ${describeChanged(changed)}${mended}`,
    edits: [...boundEdits, ...headerEdits, ...calls.edits],
    notes: lambdas.map(({ owner }) => `a lambda can no longer implement \`${owner.name}\``),
    claims: namesakes,
    isAwkward: calls.leavesDoubt || [...plan.values()].some(({ witnesses }) => witnesses > 0),
  };
}
