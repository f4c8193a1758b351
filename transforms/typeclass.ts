import { Decline } from '../src/model/fix';
import { enumerate } from '../src/model/wording';
import type { Form } from './form';
import { type Case, casesOf } from './merge/cases';
import { applyParameters, commonOf, handedOn } from './merge/common';
import { Dispatcher } from './merge/dispatcher';
import { checkInference, needsBounds, needsResultMember, takesLambdas } from './merge/instances';
import { type NewCode, merge } from './merge/merge';
import { acceptedTypes, mergedMethod } from './merge/merged-method';
import type { Plan } from './merge/plan';
import { needsResultType } from './merge/results';
import { importStandard } from './support/imports';
import { Names, wordsIn } from './support/names';
import { brackets, namesOf, tupled } from './support/source';
import { block } from './support/style';

export const typeclass: Form = {
  id: 'typeclass',
  manual: {
    summary: 'Merges overloads into one generic method, with a typeclass instance for each overload.',
    details: `The instances sit in the typeclass's companion, so callers import nothing, and anyone can add one for another type. They accept subtypes, as the overloads did, and \`@implicitNotFound\` names the accepted types. Code for Scala 3 alone gets \`given\` and \`using\`, unless the file keeps to \`implicit\`.

Bodies, overrides, documentation, shared parameters and calls are treated as for \`magnet\`. Unlike a magnet, it keeps a by-name parameter by name, and merges overloads that all take any number of arguments. Where results differ, the instance also decides the result type. Where one overload's type is a subtype of another's, Scala 2 would pick the most general instance of a contravariant typeclass, so there the instances are bounded instead.

It declines where the overloads differ in more than one parameter list, where a result type is neither written nor inferred, where the class inherits a namesake that takes as many arguments, and on Scala 2 where a type parameter is only a function's input. A magnet can do all four.

With \`--method\`, it also converts overloads that compile.`,
    example: {
      scala: '3',
      rule: 'erasure-clash',
      form: 'typeclass',
      before: `object Report:
  def summary(amounts: List[Int]): String = amounts.sum.toString
  def summary(labels: List[String]): String = labels.mkString(", ")
`,
      after: `import scala.annotation.implicitNotFound

object Report:
  /** Call it as \`summary(amounts: List[Int])\` or \`summary(labels: List[String])\`. */
  def summary[A](input: A)(using instance: CanSummary[A]): String = instance(input)

  private def summaryAmounts(amounts: List[Int]): String = amounts.sum.toString
  private def summaryLabels(labels: List[String]): String = labels.mkString(", ")

  @implicitNotFound("summary takes List[Int] or List[String], not \${A}")
  trait CanSummary[-A]:
    def apply(input: A): String

  object CanSummary:
    given forAmounts: CanSummary[List[Int]] = amounts => summaryAmounts(amounts)
    given forLabels: CanSummary[List[String]] = labels => summaryLabels(labels)
`,
    },
  },
  fix: (finding, project) => merge(finding, project, 'typeclass', write),
};

function write(plan: Plan): NewCode {
  const { view, style, home, shape, results, parameterName } = plan;
  if (shape.isCurried) throw new Decline('the overloads differ in more than one parameter list');
  if (results.unknown) throw needsResultType(view, results.unknown);
  checkInference(plan);
  const common = commonOf(plan);
  const dispatcher = new Dispatcher(plan, common);
  const { resultMember, typeNames } = dispatcher;
  const [isBounded, hasMember] = [needsBounds(plan), needsResultMember(plan)];
  const input = typeNames.take('A', 'B', 'T', 'In');
  const output = common.result || hasMember ? [] : [typeNames.take('R')];

  const instanceFor = (each: Case): string[] => {
    const value = isBounded ? { ...each.value, type: input } : each.value;
    const member = hasMember ? each.result : undefined;
    const type = dispatcher.typeInCompanion([
      value.type,
      ...(each.result && !hasMember ? [dispatcher.invariant(each.result)] : []),
    ]);
    const bound = isBounded ? [`${input} <: ${each.value.type}`] : [];
    const signature = brackets([...each.typeParameters, ...bound]) + each.implicits;
    const keyword = style.givens ? 'given' : signature ? 'implicit def' : 'implicit val';
    const declared = dispatcher.refined(type, member);
    const result = common.result ?? (hasMember ? undefined : each.result) ?? resultMember;
    const inputs = tupled(namesOf(applyParameters(common, { ...value, name: each.parts ?? value.name })));
    return dispatcher.member(
      each,
      `${keyword} ${plan.casePrefix}${each.suffix}${signature}: ${member && style.givens ? `(${declared})` : declared}`,
      takesLambdas(plan, common)
        ? [each.parts ? `{ case ${inputs} => ${each.call} }` : `${inputs} => ${each.call}`]
        : dispatcher.implementation(type, each, result, member, {
            ...value,
            type: handedOn(plan, shape.passing, value.type),
          }),
    );
  };

  const annotation = importStandard(view, home.position, 'scala.annotation.implicitNotFound');
  const message = `${shape.first.name} takes ${enumerate(acceptedTypes(plan), 'or', Infinity)}, not \${${input}}`;
  const trait = block(style, dispatcher.header('trait', [isBounded ? input : `-${input}`, ...output]), [
    ...(hasMember ? [`type ${resultMember}`] : []),
    dispatcher.applyHeader(common.result ?? output[0] ?? resultMember, {
      name: parameterName,
      type: handedOn(plan, shape.passing, input),
    }),
  ]);
  const { file, nameStart, headerEnd } = shape.first.definition;
  const instance = new Names([...wordsIn(file.text.slice(nameStart, headerEnd)), ...namesOf(common.shared)]).take(
    'instance',
  );
  const cases = casesOf(plan, common);
  return {
    method: mergedMethod(plan, common, {
      parameterType: input,
      typeParameters: [input, ...output],
      implicits: [`${instance}: ${dispatcher.typeInMethod([input, ...output])}`],
      result: results.common ?? output[0] ?? `${instance}.${resultMember}`,
      callee: instance,
      args: [parameterName],
    }),
    declarations: dispatcher.withCompanion(
      [`@${annotation.spelling}(${JSON.stringify(message)})`, ...trait],
      cases.map(instanceFor),
    ),
    cases: cases.map(({ suffix }) => plan.casePrefix + suffix),
    imports: [...dispatcher.imports, ...annotation.edits],
  };
}
