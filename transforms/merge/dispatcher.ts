// What the declarations of a magnet and of a typeclass share.
import type { Edit } from '../../src/model/fix';
import { headerOf, isSimpleType, mentionsAny, signaturePosition } from '../../src/semantics';
import { importStandard } from '../support/imports';
import { Names, wordsIn } from '../support/names';
import { type Value, brackets, declare, namesOf, parentheses, sourceName, sourceOf } from '../support/source';
import { assignment, block, indented, spaced } from '../support/style';
import type { Case } from './cases';
import { type Common, applyParameters, declareTypes } from './common';
import { variantParametersAt } from './home';
import type { Plan } from './plan';
import { boundsOf } from './shape';

/** Writes a trait with one method, and a companion with an implementation for each case. */
export class Dispatcher {
  readonly imports: Edit[] = [];
  /** Names for types that no signature uses. */
  readonly typeNames: Names;
  /** The name of the type member that holds the result, where results differ. */
  readonly resultMember: string;
  /** As private as the merged method, whose signature may name private types. */
  private readonly access: string;

  constructor(
    private readonly plan: Plan,
    private readonly common: Common,
  ) {
    const { shape, host, results, access } = plan;
    const { typeParameters } = headerOf(host);
    const headers = shape.methods.map((method) => sourceOf(method, method.span));
    const around = [...boundsOf(typeParameters), ...namesOf([host, ...typeParameters])];
    this.typeNames = new Names(wordsIn([...headers, ...results.types.values(), ...around].join(' ')));
    this.resultMember = this.typeNames.take('Result', 'Out');
    this.access = access.startsWith('private') ? `${access.replace('[this]', '')} ` : '';
  }

  private unchecked(type: string): string {
    const { view, shape } = this.plan;
    const path = 'scala.annotation.unchecked.uncheckedVariance';
    const annotation = importStandard(view, signaturePosition(shape.first), path);
    this.imports.push(...annotation.edits);
    return `${isSimpleType(type) ? type : `(${type})`} @${annotation.spelling}`;
  }

  /** A case's result, for an invariant place. It is only ever returned, so the variance of a class around it holds. */
  invariant(result: string): string {
    return mentionsAny([result], variantParametersAt(this.plan.home)) ? this.unchecked(result) : result;
  }

  /** The trait as the merged method names it. Each case is generic, so the variance of the class cannot be violated. */
  typeInMethod(more: readonly string[] = []): string {
    const { home, host, typeName } = this.plan;
    const args = this.common.linked.map(({ name, variance }) => (variance ? this.unchecked(name) : name));
    return `${home.isCompanion ? `${sourceName(host)}.` : ''}${typeName}${brackets([...args, ...more])}`;
  }

  /** The trait as its companion names it. */
  typeInCompanion(more: readonly string[] = []): string {
    return this.plan.typeName + brackets([...namesOf(this.common.linked), ...more]);
  }

  /** With the result of one case, where a type member holds it. */
  refined(type: string, result: string | undefined): string {
    return result ? `${type} { type ${this.resultMember} = ${this.invariant(result)} }` : type;
  }

  header(keywords: string, more: readonly string[] = []): string {
    const { plan, common } = this;
    return `${this.access}${keywords} ${plan.typeName}${brackets([...declareTypes(plan, common.linked), ...more])}`;
  }

  applyHeader(result: string, value?: Value): string {
    const { plan, common } = this;
    const types = brackets(declareTypes(plan, common.passed, common.linked));
    return `def apply${types}${parentheses(applyParameters(common, value).map(declare))}: ${result}`;
  }

  /** `new T { ... }` for one case. With a `member`, that is its result. */
  implementation(
    type: string,
    { call, stage, parts, value: { name } }: Case,
    result: string,
    member: string | undefined,
    value?: Value,
  ): string[] {
    const { style, home } = this.plan;
    const margin = (depth: number): number => home.margin + depth * style.unit.length;
    const body = stage
      ? block(style, `new ${stage.type}`, [...stage.defaults, ...assignment(style, margin(4), stage.apply, [call])])
      : [call];
    const header = this.applyHeader(result, value);
    const statements = indented([`val ${parts} = ${name}`, ...body], style.unit);
    const apply = !parts
      ? assignment(style, margin(3), header, body)
      : style.braces
        ? [`${header} = {`, ...statements, '}']
        : [`${header} =`, ...statements];
    return block(style, `new ${type}`, [...(member ? [`type ${this.resultMember} = ${member}`] : []), ...apply]);
  }

  /** A member of the trait's companion. */
  member({ annotations, access }: Case, header: string, body: readonly string[]): string[] {
    const { style, home } = this.plan;
    return [...annotations, ...assignment(style, home.margin + style.unit.length, access + header, body)];
  }

  withCompanion(trait: readonly string[], members: readonly (readonly string[])[]): string[] {
    const { style, typeName } = this.plan;
    return spaced([trait, block(style, `${this.access}object ${typeName}`, spaced(members))]);
  }
}
