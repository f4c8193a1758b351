import { distinct } from '../src/model/collections';
import type { Finding } from '../src/model/finding';
import { Decline, type Fix } from '../src/model/fix';
import { type Method, hasDefaults } from '../src/model/method';
import { quoteMethod } from '../src/model/wording';
import { alternativeFor, visibleMethods } from '../src/project/alternatives';
import { hasSignature } from '../src/project/methods';
import type { Project, View } from '../src/project/project';
import { erasedParameters, erasureKey } from '../src/project/signatures';
import { checkCallersWithTwoDummies, needsDummyInside } from './dummy/ambiguity';
import { mendCalls } from './dummy/calls';
import { spellOutContextBounds } from './dummy/context-bounds';
import { type Dummies, MAX_DUMMIES, addDummies, dummyCount, erasedDummies } from './dummy/parameters';
import type { Form } from './form';
import { type Rival, describeChanged, separateAllButOne, templatesWith } from './support/separation';

export const dummyImplicit: Form = {
  id: 'dummy-implicit',
  manual: {
    summary: 'Gives all but one overload an implicit parameter that is always found, so that their erasures differ.',
    details: `It is the smallest change, and works on every version and on constructors. The parameter joins an existing implicit list; code for Scala 3 alone gets a \`using\` clause. Overrides change together.

Most calls stay as they are. \`f(x)(i)\`, which applies the result, becomes \`f(x).apply(i)\`. Where calls pass implicit arguments by hand, the dummy gets a default, or is passed too.

A third overload needs two parameters. Two \`DummyImplicit\` parameters would be ambiguous for any call in the body that needs one, so there the second is a \`Unit =:= Unit\`.`,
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
    return separateAllButOne(
      finding,
      project,
      () => undefined,
      (changed) => separate(finding, project, changed),
    );
  },
};

/** The fewest dummies with which each family gets erasures that no namesake has. */
function planDummies(
  views: readonly View[],
  changed: readonly Rival[],
  namesakes: readonly Method[],
): Map<Rival, Dummies> {
  const taken = new Set(
    views.flatMap((view) => namesakes.map((method) => `${view.version} ${erasureKey(erasedParameters(view, method))}`)),
  );
  const plan = new Map<Rival, Dummies>();
  const keysWith = ({ family }: Rival, dummies: Dummies): string[] =>
    views.flatMap((view) =>
      family.members.map(
        (method) =>
          `${view.version} ${erasureKey([...erasedParameters(view, method), ...erasedDummies(view, dummies)])}`,
      ),
    );
  const isWary = new Map(
    changed.map((rival) => [
      rival,
      (): boolean =>
        rival.family.members.some((method) => views.some((view) => needsDummyInside(view, method, changed))),
    ]),
  );
  // A method whose body needs a dummy is served first, while one is still enough.
  const order =
    changed.length > 1
      ? changed.toSorted((one, other) => Number(isWary.get(other)?.()) - Number(isWary.get(one)?.()))
      : changed;
  for (const rival of order) {
    const had = dummyCount(rival.method);
    for (let count = 1; !plan.has(rival); count++) {
      if (count > MAX_DUMMIES) throw new Decline(`${quoteMethod(rival.method)} would need too many dummy parameters`);
      const plain = had + count > 1 && isWary.get(rival)?.() ? Math.max(1 - had, 0) : count;
      const keys = keysWith(rival, { count, plain });
      if (keys.some((key) => taken.has(key))) continue;
      for (const key of keys) taken.add(key);
      plan.set(rival, { count, plain });
    }
  }
  return plan;
}

function separate(finding: Finding, project: Project, changed: readonly Rival[]): Fix {
  const views = project.viewsOf(finding.at.file);
  const view = project.mainViewOf(finding.at.file);
  const members = changed.flatMap(({ family }) => family.members);
  const namesakes = distinct(
    templatesWith(view, members).flatMap((template) => visibleMethods(view, template, finding.name)),
  ).filter(hasSignature);
  const plan = planDummies(views, changed, namesakes);
  checkCallersWithTwoDummies(view, members);

  const mayGetDefault = ({ family }: Rival): boolean =>
    namesakes.every((method) => family.members.includes(method) || !hasDefaults(method));
  const calls = mendCalls(views, plan, mayGetDefault);
  const bounds = spellOutContextBounds(finding, members);
  const headers = [...plan].flatMap(([rival, dummies]) =>
    rival.family.members.flatMap((method) => {
      // An override inherits the default.
      const isRoot = (alternativeFor(view, method.owner, method)?.overridden.length ?? 0) === 0;
      return addDummies(project, method, dummies, {
        withDefault: isRoot && calls.defaulted === rival,
        family: rival.family.members,
        evidence: bounds.evidence,
      });
    }),
  );
  const mended =
    calls.edits.length > 0 ? `, and mends ${calls.edits.length === 1 ? 'a call' : `${calls.edits.length} calls`}` : '';
  return {
    summary: `adds a \`DummyImplicit\` parameter to ${describeChanged(changed)}${mended}`,
    edits: [...bounds.edits, ...headers, ...calls.edits],
    notes: calls.notes,
    claims: namesakes,
  };
}
