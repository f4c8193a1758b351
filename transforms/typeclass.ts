import { Decline } from '../src/model/fix';
import { enumerate, quoteMethod } from '../src/model/wording';
import { sameType } from '../src/project/same-type';
import { UNKNOWN } from '../src/model/types';
import { parameterType, resultType } from '../src/project/signatures';
import { PRIMITIVES, standardNameOf } from '../src/project/standard-types';
import { isValueType } from '../src/project/subtyping';
import { classTypeOf } from '../src/project/terms';
import type { Form } from './form';
import { Dispatcher } from './merge/dispatcher';
import { type NewCode, merge } from './merge/merge';
import { type Case, Pieces, brackets, namesOf, tupled } from './merge/pieces';
import type { Plan } from './merge/plan';
import { ownParameters, ownTypeParameters } from './merge/shape';
import { instantiated } from './merge/variants';
import { importStandard } from './support/imports';
import { Names, wordsIn } from './support/names';
import { block, spaced } from './support/style';

export const typeclass: Form = {
  id: 'typeclass',
  manual: {
    summary: 'Merges overloads into one generic method, with a typeclass instance for each overload.',
    details: `The instances sit in the typeclass's companion, so callers import nothing, and anyone can add one for another type. They accept subtypes, as the overloads did, and \`@implicitNotFound\` names the accepted types. Code for Scala 3 alone gets \`given\` and \`using\`, unless the file keeps to \`implicit\`.

Bodies, overrides, shared parameters and calls are treated as for \`magnet\`. Where results differ, the instance also decides the result type. Where one overload's type is a subtype of another's, Scala 2 would pick the most general instance of a contravariant typeclass, so there the instances are bounded instead.

It declines where the overloads differ in more than one parameter list, and where a result type is neither written nor plain from the body. A magnet can do both.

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
  /** Takes a \`List[Int]\` or a \`List[String]\`. */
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

/** Whether instances are written as `[A <: T]`, so that Scala 2 picks the most specific one. */
function needsBounds({ view, host, overlaps, shape, results }: Plan): boolean {
  const subtyped = overlaps.filter(({ specific, general, isCertain }) => {
    const both = `${quoteMethod(specific.method)} and ${quoteMethod(general.method)}`;
    const isNumeric = /^(?:Long|Float|Double|Int|Short)$/.test(general.parameters.map(({ type }) => type.text).join());
    if (isCertain && !isNumeric && !results.common)
      throw new Decline(`${both} take the same argument and differ in result, so their instances would be ambiguous`);
    const pattern = instantiated(view, general.method, general.type, specific.type);
    return !isNumeric && sameType(view, pattern, specific.type) !== 'yes';
  });
  const [overlap] = subtyped;
  if (!overlap || host.file.scala.versions[0] === '3') return false;
  if (shape.methods.some((method) => ownTypeParameters(shape, method).length > 0))
    throw new Decline(
      `Scala 2 could pick the instance for ${quoteMethod(overlap.general.method)} where a call means ${quoteMethod(overlap.specific.method)}`,
    );
  return true;
}

/** Scala 3 fixes a type parameter by the expected type, so `val n: Long = f(x)` would find no instance that returns `Int`. */
function needsResultMember({ host, results }: Plan): boolean {
  const isWidened = (type: string): boolean => /^(?:Byte|Short|Char|Int|Long|Float)$/.test(type);
  return !results.common && host.file.scala.versions.includes('3') && [...results.types.values()].some(isWidened);
}

/** Scala 2 boxes a value class wrongly where a lambda implements a method that names it, and the call then throws. */
function mayPassValueClass({ view, host, home, shape, results }: Plan): boolean {
  if (host.file.scala.versions[0] === '3') return false;
  const { first } = shape;
  const own = ownParameters(shape, first);
  const types = [
    ...first.parameters.filter((each) => !own.includes(each)).map((each) => parameterType(view, first, each)),
    ...(home.isCompanion ? [classTypeOf(host)] : []),
    ...(results.common ? [resultType(view, first) ?? UNKNOWN] : []),
  ];
  return types.some((type) =>
    type.kind === 'class' ? isValueType(view, type) && !PRIMITIVES.has(standardNameOf(type)) : type.kind === 'library',
  );
}

function write(plan: Plan): NewCode {
  const { view, style, home, shape, results, typeName, parameterName } = plan;
  if (shape.isCurried) throw new Decline('the overloads differ in more than one parameter list');
  if (results.unknown) throw new Decline(`${quoteMethod(results.unknown)} needs a written result type`);
  const pieces = new Pieces(plan);
  const dispatcher = new Dispatcher(plan, pieces);
  const { modifiers, resultMember } = dispatcher;
  const isBounded = needsBounds(plan);
  const hasMember = needsResultMember(plan);
  const input = pieces.typeNames.take('A', 'B', 'T', 'In');
  const resultParameter = results.common || hasMember ? [] : [pieces.typeNames.take('R')];
  const common = pieces.commonResult();
  const isLambda =
    !hasMember &&
    pieces.passed.length === 0 &&
    !common?.endsWith('.type') &&
    !pieces.shared.some(({ type }) => type.startsWith('=>')) &&
    !mayPassValueClass(plan);

  const instanceFor = (each: Case): string[] => {
    const value = isBounded ? { ...each.value, type: input } : each.value;
    const member = hasMember ? each.result : undefined;
    const type = dispatcher.typeInCompanion([value.type, ...(each.result && !hasMember ? [each.result] : [])]);
    const signature =
      brackets([...each.typeParameters, ...(isBounded ? [`${input} <: ${each.value.type}`] : [])]) + each.implicits;
    const keyword = style.givens ? 'given' : signature ? 'implicit def' : 'implicit val';
    const declared = dispatcher.refined(type, member);
    return dispatcher.member(
      `${each.modifiers}${keyword} for${each.suffix}${signature}: ${member && style.givens ? `(${declared})` : declared}`,
      isLambda
        ? [`${tupled(namesOf(pieces.applyParameters(value)))} => ${each.call}`]
        : dispatcher.implementation(type, each, common ?? (member ? resultMember : (each.result ?? '')), member, value),
    );
  };

  const { file, nameStart, headerEnd } = shape.first.definition;
  const instance = new Names([...wordsIn(file.text.slice(nameStart, headerEnd)), ...namesOf(pieces.shared)]).take(
    'instance',
  );
  const types = [input, ...resultParameter];
  const header = pieces.mergedHeader(input, types, [`${instance}: ${dispatcher.typeInMethod(types)}`]);
  const annotation = importStandard(view, home.position, 'scala.annotation.implicitNotFound');
  const message = `${shape.first.name} takes ${enumerate(pieces.accepted(), 'or', Infinity)}, not \${${input}}`;
  const declaredTypes = [...pieces.declareTypes(pieces.linked), isBounded ? input : `-${input}`, ...resultParameter];
  return {
    method: dispatcher.method(
      header,
      results.common ?? resultParameter[0] ?? `${instance}.${resultMember}`,
      instance,
      parameterName,
    ),
    declarations: spaced([
      [
        `@${annotation.spelling}(${JSON.stringify(message)})`,
        ...block(style, `${modifiers}trait ${typeName}${brackets(declaredTypes)}`, [
          ...(hasMember ? [`type ${resultMember}`] : []),
          dispatcher.applyHeader(common ?? resultParameter[0] ?? resultMember, { name: parameterName, type: input }),
        ]),
      ],
      block(
        style,
        `${modifiers}object ${typeName}`,
        spaced(plan.variants.map((variant) => instanceFor(pieces.caseOf(variant)))),
      ),
    ]),
    imports: [...dispatcher.imports, ...annotation.edits],
  };
}
