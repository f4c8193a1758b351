// Writes a family's defaults as the arguments of its forwarders. A default that cannot be copied there gets a method.
import { getOrCreate } from '../../src/model/collections';
import { Decline, type Edit } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { isObject, isPrivate, ownerOf } from '../../src/model/outline';
import { quoteMethod } from '../../src/model/wording';
import { type View, commentsIn, lookUp, positionAt } from '../../src/semantics';
import type { Additions } from './additions';
import { DefaultMethod } from './default-method';
import {
  type Declared,
  ascribed,
  expressionOf,
  freeNamesIn,
  isConstant,
  letsIn,
  looksPolymorphic,
  mayUseImplicits,
  mentionsTypeParameter,
  needsOwnView,
  parameterNamesIn,
  standsAlone,
  typeOfDefault,
} from './expressions';
import { implicitTypesOf } from './implicits';
import { removeDefault } from './removal';
import { overrides } from './shortcuts';
import { passParameter, referTo, typeArgumentsOf } from './signatures';

/** A longer default is written once, however many forwarders pass it. */
const MAX_COPIED_LENGTH = 60;

/**
 * What an argument has to get past: `nothing` where its method is chosen already, so that it has an expected type;
 * `overloading`, which takes that away; or namesakes too that might accept the call, by `name` or by `position`.
 */
export type Contest = 'nothing' | 'overloading' | 'name' | 'position';

export class DefaultValues {
  /** Each text that has been handed out for a default. */
  readonly spellings: { parameter: Parameter; text: string }[] = [];
  private readonly helpers = new Map<number, DefaultMethod>();
  private readonly written = new Set<number>();

  constructor(
    private readonly view: View,
    private readonly members: readonly Method[],
    private readonly namesakes: readonly Method[],
    private readonly additions: Additions,
  ) {}

  /** The default that a call on `super` gets, which no override below its callee can change. */
  nearestDefault(index: number, callee: Method): Declared | undefined {
    const { view } = this;
    const above = this.declarations(index).filter(({ method }) => method === callee || overrides(view, callee, method));
    return above.find(({ method }) =>
      above.every((other) => other.method === method || overrides(view, method, other.method)),
    );
  }

  /** The default at an index, if all that declare one agree on it. */
  soleDefault(index: number): Declared | undefined {
    const [first, ...rest] = this.declarations(index);
    const agree = rest.every(
      ({ method, parameter, value }) => isConstant(method, parameter) && value.text === first?.value.text,
    );
    return agree ? first : undefined;
  }

  standsFor(index: number, text: string): string {
    this.spellings.push(...this.declarations(index).map(({ parameter }) => ({ parameter, text })));
    return text;
  }

  /** Whether writing the parameter's type into the argument could change what is called, or with which value. */
  needsType(declared: Declared, contest: Contest): boolean {
    const { view, namesakes } = this;
    if (contest === 'nothing' || typeOfDefault(view, declared.method, declared.parameter).isExact) return false;
    if (!standsAlone(view, declared)) return true;
    return contest !== 'overloading' && letsIn(view, declared, namesakes, contest === 'name');
  }

  /** The value for a forwarder beside `member`. */
  valueFor(member: Method, index: number, omitted: readonly number[], contest: Contest): string {
    return this.standsFor(index, this.textFor(member, index, omitted, contest));
  }

  private textFor(member: Method, index: number, omitted: readonly number[], contest: Contest): string {
    this.written.add(index);
    for (const declared of this.declarations(index)) this.check(declared, omitted);
    const declared = this.soleDefault(index);
    const parameter = member.parameters[index];
    if (!declared || !parameter || this.helpers.has(index) || !this.canCopy(declared, member))
      return this.callHelper(member, index);
    const text = member.name === CONSTRUCTOR ? this.qualified(declared) : declared.value.text;
    return this.needsType(declared, contest) ? ascribed(this.view, member, parameter, text, declared) : text;
  }

  /** The name of a method that gives the default to callers, where it needs no arguments. */
  expose(index: number): string | undefined {
    const declarations = this.declarations(index);
    const isPlain = ({ method }: Declared): boolean =>
      method.name !== CONSTRUCTOR && !method.extension && method.typeParameters.length === 0;
    if (!declarations.every((declared) => isPlain(declared) && parameterNamesIn(declared, true).length === 0))
      return undefined;
    this.written.add(index);
    const helper = this.helperFor(index);
    helper.isExposed = true;
    return helper.name;
  }

  /** Adds the methods that defaults have become, and returns the edits that take the defaults off their parameters. */
  finish(): Edit[] {
    // Deleting a default that needs a view could leave the view's import unused.
    for (const index of this.members[0]?.parameters.keys() ?? []) {
      const isKept = (declared: Declared): boolean => !isPrivate(declared.method) && needsOwnView(this.view, declared);
      if (!this.written.has(index) && this.declarations(index).some(isKept)) this.expose(index);
    }
    for (const helper of this.helpers.values()) helper.declare();
    return this.members.flatMap(({ definition, parameters }) =>
      parameters.flatMap((parameter, index) => removeDefault(definition.file, parameter, this.written.has(index))),
    );
  }

  private declarations(index: number): Declared[] {
    return this.members.flatMap((method) => {
      const parameter = method.parameters[index];
      return parameter?.default ? { method, parameter, value: parameter.default } : [];
    });
  }

  private check(declared: Declared, omitted: readonly number[]): void {
    const { method, parameter, value } = declared;
    const subject = `the default of \`${parameter.name}\` in ${quoteMethod(method)}`;
    const inputs = parameterNamesIn(declared, true);
    if (omitted.some((index) => inputs.some(({ text }) => text === method.parameters[index]?.name)))
      throw new Decline(`${subject} depends on another default; compute it in the body`);
    if (!mentionsTypeParameter(this.view, method, parameter)) return;
    // The compiler checks such a default at each call, with the type arguments of that call.
    const { fits } = typeOfDefault(this.view, method, parameter);
    const names = freeNamesIn(method.definition.file, value).map(({ text }) => text);
    const expression = expressionOf(method, parameter);
    const isPolymorphic =
      inputs.length > 0 ||
      method.typeParameters.some(({ name }) => names.includes(name)) ||
      (!!expression && looksPolymorphic(expression));
    if (fits === 'no' || (fits === 'maybe' && !isPolymorphic))
      throw new Decline(`${subject} may not fit every type argument; pass it at the calls`);
  }

  /** Whether the text means the same, and reads well, inside a forwarder beside `member`. */
  private canCopy(declared: Declared, member: Method): boolean {
    const { method, value } = declared;
    const { file } = method.definition;
    if (isConstant(method, declared.parameter)) return true;
    const maySeeImplicits = implicitTypesOf(this.view, method).length > 0 && mayUseImplicits(this.view, declared);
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
  private qualified(declared: Declared): string {
    const { method, value } = declared;
    const { file, start } = method.owner;
    return parameterNamesIn(declared, false).reduceRight((text, name) => {
      const binding = lookUp(this.view, name.text, 'terms', positionAt(file, Math.max(start - 1, 0)));
      const holder = binding?.kind === 'definition' ? ownerOf(binding.definition) : undefined;
      const isInside = holder?.file === file && holder.start < start && start < holder.end && holder.name !== '';
      if (!holder || !isInside || holder.kind === 'def' || file.text[name.start - 1] === '$')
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
    const { view, members, additions } = this;
    return getOrCreate(
      this.helpers,
      index,
      () => new DefaultMethod(view, members, this.declarations(index), additions),
    );
  }
}
