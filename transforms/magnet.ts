import { Decline } from '../src/model/fix';
import { containsType } from '../src/model/types';
import { placeOfMethod } from '../src/model/wording';
import type { Form } from './form';
import { type Case, casesOf } from './merge/cases';
import { applyParameters, commonOf } from './merge/common';
import { Dispatcher } from './merge/dispatcher';
import { type NewCode, merge } from './merge/merge';
import { mergedMethod } from './merge/merged-method';
import { plainResultRival } from './merge/neighbours';
import type { Plan } from './merge/plan';
import { needsResultType } from './merge/results';
import { importFeature } from './support/imports';
import { brackets, declare, functionType, parentheses } from './support/source';
import { block } from './support/style';

export const magnet: Form = {
  id: 'magnet',
  manual: {
    summary: 'Merges overloads into one method that takes a magnet, with an implicit conversion for each overload.',
    details: `The conversions sit in the magnet's companion, so callers import nothing and most calls stay as they are. The bodies stay where they are, as private methods with new names; where they are abstract or overridden they become protected, and the overrides are renamed too. The merged method gets their Scaladoc and \`@throws\`, and a deprecated overload gets a deprecated conversion.

Parameters that all overloads share stay on the method, with their defaults. Overloads that differ in more than one parameter are told apart by a tuple, which the compiler makes of the arguments. An overload's own implicit parameters move to its conversion. Where results differ, the method returns \`magnet.Result\`, so each call keeps its static type. Where later parameter lists differ too, that result takes them. Extension methods are merged if they have one receiver, in an object or at the top level.

A call that would break is mended where it is known which overload it means: an argument loses its name, \`0\` becomes \`0.0\`, a lambda gets its parameters' types, or \`null\` an ascription. Inside the class, the call names the renamed overload. Otherwise the form declines, as it does where a call skips a defaulted parameter to name a later one, where the overloads differ in a by-name or repeated parameter, and where a Java source of the project plainly calls one.

With \`--method\`, it also converts overloads that compile. Those that cannot be merged then stay, if they do not compete with the merged method for calls, and so do private ones where they can. Callers outside the project are not mended: a note lists what they can no longer write.`,
    example: {
      scala: '2.13',
      rule: 'erasure-clash',
      form: 'magnet',
      before: `object Report {
  def summary(amounts: List[Int]): String = amounts.sum.toString
  def summary(labels: List[String]): String = labels.mkString(", ")
}
`,
      after: `import scala.language.implicitConversions

object Report {
  /** Call it as \`summary(amounts: List[Int])\` or \`summary(labels: List[String])\`. */
  def summary(magnet: SummaryMagnet): String = magnet()

  private def summaryAmounts(amounts: List[Int]): String = amounts.sum.toString
  private def summaryLabels(labels: List[String]): String = labels.mkString(", ")

  sealed trait SummaryMagnet {
    def apply(): String
  }

  object SummaryMagnet {
    implicit def fromAmounts(amounts: List[Int]): SummaryMagnet = new SummaryMagnet {
      def apply(): String = summaryAmounts(amounts)
    }

    implicit def fromLabels(labels: List[String]): SummaryMagnet = new SummaryMagnet {
      def apply(): String = summaryLabels(labels)
    }
  }
}
`,
    },
  },
  fix: (finding, project) =>
    merge(finding, project, 'magnet', (plan) =>
      plan.results.unknown ? withInferredResults(plan) : withWrittenResults(plan),
    ),
};

function signatureOf({ suffix, typeParameters, value, implicits }: Case): string {
  return `${suffix}${brackets(typeParameters)}(${declare(value)})${implicits}`;
}

const unpacked = ({ parts, value, call }: Case): string =>
  parts ? `${value.name} match { case ${parts} => ${call} }` : call;

function withWrittenResults(plan: Plan): NewCode {
  const rival = plainResultRival(plan);
  if (rival) throw new Decline(`${placeOfMethod(rival)} cannot be merged, and would be preferred for its plain result`);
  const { view, style, home, parameterName, results } = plan;
  const common = commonOf(plan);
  const dispatcher = new Dispatcher(plan, common);
  const { resultMember } = dispatcher;
  const result = common.result ?? resultMember;
  const type = dispatcher.typeInCompanion();
  const trait = block(style, dispatcher.header('sealed trait'), [
    ...(common.result ? [] : [`type ${resultMember}`]),
    dispatcher.applyHeader(result),
  ]);
  const cases = casesOf(plan, common);
  const stages = cases.flatMap(({ access, stage }) =>
    stage ? [block(style, `${access}sealed trait ${stage.header}`, stage.declarations)] : [],
  );
  const conversions = cases.map((each) =>
    dispatcher.member(
      each,
      `implicit def ${plan.casePrefix}${signatureOf(each)}: ${dispatcher.refined(type, each.result)}`,
      dispatcher.implementation(type, each, result, each.result),
    ),
  );
  return {
    method: mergedMethod(plan, common, {
      parameterType: dispatcher.typeInMethod(),
      result: results.common ?? `${parameterName}.${resultMember}`,
      callee: parameterName,
    }),
    declarations: dispatcher.withCompanion(trait, [...conversions, ...stages]),
    cases: cases.map(({ suffix }) => plan.casePrefix + suffix),
    imports: [...dispatcher.imports, ...importFeature(view, home.position, 'implicitConversions')],
  };
}

/** A conversion must state its type, but the parent of an implicit class is inferred, and with it the result. */
function withInferredResults(plan: Plan): NewCode {
  const { style, typeName, parameterName, results, shape } = plan;
  const common = commonOf(plan);
  const dispatcher = new Dispatcher(plan, common);
  const parameters = applyParameters(common);
  const isPlain = !shape.isCurried && shape.passed.length + shape.linked.length === 0;
  // A result could depend on what a wildcard stands for, and a parent cannot name a parameter of its class.
  const hasWildcard = plan.variants.some(({ type }) => containsType(type, ({ kind }) => kind === 'wildcard'));
  if (results.unknown && (!isPlain || hasWildcard || parameters.some(({ type }) => type.startsWith('=>'))))
    throw needsResultType(plan.view, results.unknown);
  const result = dispatcher.typeNames.take('R');
  const inputs = parameters.map(({ type }) => type);
  const cases = casesOf(plan, common);
  const conversions = cases.map((each) => [
    ...each.annotations,
    `${each.access}implicit class From${signatureOf(each)}`,
    `${style.unit}extends ${typeName}(${parentheses(parameters.map(declare))} => ${unpacked(each)})`,
  ]);
  return {
    method: mergedMethod(plan, common, {
      parameterType: dispatcher.typeInMethod([result]),
      typeParameters: [result],
      result,
      callee: `${parameterName}.run`,
    }),
    declarations: dispatcher.withCompanion(
      [`${dispatcher.header('sealed abstract class', [result])}(val run: ${functionType(inputs, result)})`],
      conversions,
    ),
    cases: cases.map(({ suffix }) => `From${suffix}`),
    imports: dispatcher.imports,
  };
}
