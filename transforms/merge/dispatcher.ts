// What the declaration of a magnet and of a typeclass share.
import type { Edit } from '../../src/model/fix';
import { signaturePosition } from '../../src/project/signatures';
import { importStandard } from '../support/imports';
import { indentationOf } from '../support/layout';
import { assignment, block } from '../support/style';
import { type Case, type Pieces, type Value, brackets, declare, namesOf } from './pieces';
import type { Plan } from './plan';

/** Writes the trait with its one method, the implementations of that, and the merged method that calls it. */
export class Dispatcher {
  readonly imports: Edit[] = [];
  /** The name of the type member that holds the result, where results differ. */
  readonly resultMember: string;
  /** As private as the merged method: its signature may name private types. */
  readonly modifiers: string;

  constructor(
    private readonly plan: Plan,
    private readonly pieces: Pieces,
  ) {
    this.resultMember = pieces.typeNames.take('Result', 'Out');
    this.modifiers = plan.access.startsWith('private') ? `${plan.access.replace('[this]', '')} ` : '';
  }

  /** The trait as the merged method names it. */
  typeInMethod(more: readonly string[]): string {
    return this.pieces.dispatcherType(more, () => {
      const position = signaturePosition(this.plan.shape.first);
      const imported = importStandard(this.plan.view, position, 'scala.annotation.unchecked.uncheckedVariance');
      this.imports.push(...imported.edits);
      return imported.spelling;
    });
  }

  /** The trait as its companion names it. */
  typeInCompanion(more: readonly string[]): string {
    return this.plan.typeName + brackets([...namesOf(this.pieces.linked), ...more]);
  }

  /** With the result of one case, where a type member holds it. */
  refined(type: string, result: string | undefined): string {
    return result ? `${type} { type ${this.resultMember} = ${result} }` : type;
  }

  applyHeader(result: string, value?: Value): string {
    const { pieces } = this;
    return `def apply${brackets(pieces.declareTypes(pieces.passed))}(${pieces.applyParameters(value).map(declare).join(', ')}): ${result}`;
  }

  /** `new T { ... }` for one case. With a `member`, that is its result. */
  implementation(type: string, { call }: Case, result: string, member: string | undefined, value?: Value): string[] {
    const { style, home } = this.plan;
    const apply = assignment(style, home.margin + 3 * style.unit.length, this.applyHeader(result, value), [call]);
    return block(style, `new ${type}`, [...(member ? [`type ${this.resultMember} = ${member}`] : []), ...apply]);
  }

  /** A member of the trait's companion. */
  member(header: string, body: readonly string[]): string[] {
    const { style, home } = this.plan;
    return assignment(style, home.margin + style.unit.length, header, body);
  }

  /** The merged method, which calls `callee` with its arguments. */
  method(header: string, result: string, callee: string, ...value: string[]): string[] {
    const { style, shape } = this.plan;
    const { pieces } = this;
    const margin = indentationOf(shape.first.definition, style.unit).length;
    const types = shape.passed.length > 0 ? `.apply${brackets(namesOf(pieces.passed))}` : '';
    const body = `${callee}${types}(${pieces.applyArguments(...value)})`;
    return [pieces.documentation(), ...assignment(style, margin, `${header}: ${result}`, [body])];
  }
}
