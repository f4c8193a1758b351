// Writes a family's defaults as the arguments of its forwarders. A default that cannot be copied there gets a method.
import { getOrCreate } from '../../src/model/collections';
import { Decline } from '../../src/model/fix';
import { CONSTRUCTOR, type Method, isExplicit } from '../../src/model/method';
import { isObject, isPrivate, isTemplate, ownerOf } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import {
  type Default,
  commentsIn,
  defaultOf,
  fitOfDefault,
  freeNamesIn,
  isConstant,
  listsWithEvidence,
  lookUp,
  mayUseImplicits,
  needsOwnView,
  overrides,
  parameterNamesIn,
  positionAt,
  standsAlone,
} from '../../src/semantics';
import { removeDefault } from '../support/removal';
import { DefaultMethod } from './default-method';
import type { Draft } from './draft';
import { ascribed, looksPolymorphic, mentionsTypeParameter } from './expressions';
import { passParameter, referTo, typeArgumentsOf } from './signatures';

/** A longer default is written once, however many forwarders pass it. */
const MAX_COPIED_LENGTH = 60;

export class DefaultValues {
  private readonly helpers = new Map<number, DefaultMethod>();
  private readonly written = new Set<number>();

  constructor(
    private readonly draft: Draft,
    private readonly members: readonly Method[],
  ) {}

  /** The default that a call on `super` gets, which no override below its callee can change. */
  nearestDefault(index: number, callee: Method): Default | undefined {
    const { view } = this.draft;
    const above = this.declarations(index).filter(({ method }) => method === callee || overrides(view, callee, method));
    return above.find(({ method }) =>
      above.every((other) => other.method === method || overrides(view, method, other.method)),
    );
  }

  /** The default at an index, if all that declare one agree on it. */
  soleDefault(index: number): Default | undefined {
    const [first, ...rest] = this.declarations(index);
    const agree = rest.every((each) => isConstant(each) && each.value.text === first?.value.text);
    return agree ? first : undefined;
  }

  standsFor(index: number, text: string): string {
    this.draft.defaults.push(...this.declarations(index).map(({ parameter }) => ({ parameter, text })));
    return text;
  }

  /** Whether a default needs its parameter's type as an argument of an overloaded method, which expects none. */
  needsType(declared: Default): boolean {
    const { view, restrictions } = this.draft;
    const isContested = this.members.some((member) => restrictions.typed.includes(member));
    return !fitOfDefault(view, declared).isExact && (isContested || !standsAlone(view, declared));
  }

  /** The value for a forwarder beside `member`. */
  valueFor(member: Method, index: number, omitted: readonly number[], isOverloaded: boolean): string {
    return this.standsFor(index, this.textFor(member, index, omitted, isOverloaded));
  }

  private textFor(member: Method, index: number, omitted: readonly number[], isOverloaded: boolean): string {
    this.written.add(index);
    for (const declared of this.declarations(index)) this.check(declared, omitted);
    const declared = this.soleDefault(index);
    const parameter = member.parameters[index];
    if (!declared || !parameter || this.helpers.has(index) || !this.canCopy(declared, member))
      return this.callHelper(member, index);
    const text = member.name === CONSTRUCTOR ? this.qualified(declared) : declared.value.text;
    return isOverloaded && this.needsType(declared)
      ? ascribed(this.draft.view, member, parameter, text, declared)
      : text;
  }

  /** The name of a method that gives the default to callers, where it needs no arguments. */
  expose(index: number): string | undefined {
    const declarations = this.declarations(index);
    const isPlain = ({ method }: Default): boolean =>
      method.name !== CONSTRUCTOR && !method.extension && method.typeParameters.length === 0;
    if (!declarations.every((declared) => isPlain(declared) && parameterNamesIn(declared, true).length === 0))
      return undefined;
    return this.keep(index);
  }

  private keep(index: number): string {
    this.written.add(index);
    const helper = this.helperFor(index);
    helper.isExposed = true;
    return helper.name;
  }

  /** Adds the methods that defaults have become, and takes the defaults off their parameters. */
  finish(): void {
    // Deleting a default that needs a view could leave the view's import unused.
    for (const index of this.members[0]?.parameters.keys() ?? []) {
      const isKept = (declared: Default): boolean =>
        declared.method.name !== CONSTRUCTOR && !isPrivate(declared.method) && needsOwnView(this.draft.view, declared);
      if (!this.written.has(index) && this.declarations(index).some(isKept)) this.keep(index);
    }
    for (const helper of this.helpers.values()) helper.declare();
    for (const { definition, parameters } of this.members)
      this.draft.edits.push(
        ...parameters.flatMap((each, at) => removeDefault(definition.file, each, this.written.has(at))),
      );
  }

  private declarations(index: number): Default[] {
    return this.members.flatMap((method) => defaultOf(method, method.parameters[index]) ?? []);
  }

  private check(declared: Default, omitted: readonly number[]): void {
    const { method, parameter, value } = declared;
    const subject = `the default of \`${parameter.name}\` in ${quoteMethod(method)}`;
    const inputs = parameterNamesIn(declared, true);
    if (omitted.some((index) => inputs.some(({ text }) => text === method.parameters[index]?.name)))
      throw new Decline(`${subject} depends on another default; compute it in the body`);
    if (!mentionsTypeParameter(this.draft.view, declared)) return;
    // The compiler checks such a default at each call, with the type arguments of that call.
    const { fits } = fitOfDefault(this.draft.view, declared);
    const names = freeNamesIn(method.definition.file, value).map(({ text }) => text);
    const isPolymorphic =
      inputs.length > 0 ||
      method.typeParameters.some(({ name }) => names.includes(name)) ||
      looksPolymorphic(declared.expression);
    if (fits === 'no' || (fits === 'maybe' && !isPolymorphic))
      throw new Decline(`${subject} may not fit every type argument; pass it at the calls`);
  }

  /** Whether the text means the same, and reads well, inside a forwarder beside `member`. */
  private canCopy(declared: Default, member: Method): boolean {
    const { method, value } = declared;
    const { file } = method.definition;
    if (isConstant(declared)) return true;
    const maySeeImplicits =
      !listsWithEvidence(method).every(isExplicit) && mayUseImplicits(this.draft.view, declared.expression);
    if (method.name === CONSTRUCTOR) {
      if (maySeeImplicits)
        throw new Decline(
          `the default of \`${declared.parameter.name}\` in ${quoteMethod(method)} may need an implicit of a type that the constructor takes too; move it to a value of the companion`,
        );
      return true;
    }
    const isBulky =
      value.text.length > MAX_COPIED_LENGTH ||
      /[\r\n]/.test(value.text) ||
      commentsIn(file.text, value.start, value.end).length > 0;
    return member === method && !isBulky && !maySeeImplicits && parameterNamesIn(declared, false).length === 0;
  }

  /** A constructor can call no helper, so an outer name that a parameter would capture is written with its object. */
  private qualified(declared: Default): string {
    const { method, value } = declared;
    const { file, start } = method.owner;
    return parameterNamesIn(declared, false).reduceRight((text, name) => {
      const binding = lookUp(this.draft.view, name.text, 'terms', positionAt(file, Math.max(start - 1, 0)));
      const holder = binding?.kind === 'definition' ? ownerOf(binding.definition) : undefined;
      const isInside = holder?.file === file && holder.start < start && start < holder.end && holder.name !== '';
      if (!holder || !isInside || !isTemplate(holder) || file.text[name.start - 1] === '$')
        throw new Decline(
          `a default of ${quoteMethod(method)} mentions \`${name.text}\`, which is the name of a parameter too; rename one`,
        );
      const offset = name.start - value.start;
      return `${text.slice(0, offset)}${holder.name}${isObject(holder) ? '' : '.this'}.${text.slice(offset)}`;
    }, value.text);
  }

  private callHelper(member: Method, index: number): string {
    const { name, inputs, isGeneric } = this.helperFor(index);
    const types = isGeneric ? typeArgumentsOf(member) : '';
    const args = member.parameters.filter((_, at) => inputs.includes(at)).map((each) => passParameter(member, each));
    return referTo(member, name) + types + (args.length > 0 ? `(${args.join(', ')})` : '');
  }

  private helperFor(index: number): DefaultMethod {
    const create = (): DefaultMethod => new DefaultMethod(this.draft, this.members, this.declarations(index));
    return getOrCreate(this.helpers, index, create);
  }
}
