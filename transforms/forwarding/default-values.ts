// Writes a family's defaults as the arguments of its forwarders. A default that cannot be copied there gets a method.
import { getOrCreate } from '../../src/model/collections';
import { Decline, type Edit } from '../../src/model/fix';
import type { Parameter, Snippet } from '../../src/model/header';
import { indentationAt, isFirstOnLine } from '../../src/model/lines';
import { CONSTRUCTOR, type Method } from '../../src/model/method';
import { isObject, ownerOf } from '../../src/model/outline';
import { capitalized, quoteMethod } from '../../src/model/wording';
import { isTermLike, referenceOf } from '../../src/project/callees';
import { positionAt } from '../../src/project/inference';
import type { View } from '../../src/project/project';
import { lookUp } from '../../src/project/scopes';
import { parseExpression } from '../../src/syntax/expressions';
import { headerOf } from '../../src/syntax/header';
import { commentsIn } from '../../src/syntax/lexer';
import { wordFor } from '../support/names';
import type { Addition, Additions } from './additions';
import { ascribed, freeNamesIn, isConstant, mentionsTypeParameter, typeOfDefault } from './expressions';
import { implicitTypesOf } from './implicits';
import { removeDefault } from './removal';
import { overrides, topmost } from './shortcuts';
import { declareParameter, ownLists, passParameter, referTo, sourceOf, typed } from './signatures';

/** A default as one member of a family declares it. */
export interface Declared {
  readonly method: Method;
  readonly parameter: Parameter;
  readonly value: Snippet;
}

interface Helper {
  readonly name: string;
  /** Indexes of the parameters of earlier lists that it takes. */
  readonly inputs: readonly number[];
  readonly isGeneric: boolean;
}

/** A longer default is written once, however many forwarders pass it. */
const MAX_COPIED_LENGTH = 60;

/** The parameters that a default can see: those of earlier lists. */
const isBefore = (one: Parameter, { method, parameter }: Declared): boolean =>
  method.lists.findIndex(({ parameters }) => parameters.includes(one)) <
  method.lists.findIndex(({ parameters }) => parameters.includes(parameter));

/** Its mentions of parameters, which are those before it, or of outer names that are spelt like the others. */
function parameterNamesIn(declared: Declared, before: boolean): Snippet[] {
  const { method, value } = declared;
  return freeNamesIn(method.definition.file, value).filter(({ text }) =>
    method.parameters.some((each) => each.name === text && isBefore(each, declared) === before),
  );
}

export class DefaultValues {
  private readonly helpers = new Map<number, Helper>();
  private readonly written = new Set<number>();

  constructor(
    private readonly view: View,
    private readonly members: readonly Method[],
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
    const agree = rest.every(({ value }) => isConstant(value.text) && value.text === first?.value.text);
    return agree ? first : undefined;
  }

  /** The value for a forwarder beside `member`. Where a namesake could take the call, it gets its exact type. */
  valueFor(member: Method, index: number, omitted: readonly number[], isContested: boolean): string {
    this.written.add(index);
    for (const declared of this.declarations(index)) this.check(declared, omitted);
    const declared = this.soleDefault(index);
    const parameter = member.parameters[index];
    if (!declared || !parameter || !this.canCopy(declared, member)) return this.callHelper(member, index);
    const text = member.name === CONSTRUCTOR ? this.qualified(declared) : declared.value.text;
    const { isExact, fits } = typeOfDefault(this.view, declared.method, declared.parameter);
    return isExact || (fits === 'yes' && !isContested) ? text : ascribed(this.view, member, parameter, text);
  }

  removals(): Edit[] {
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
      throw new Decline(`${subject} depends on another default`);
    if (!mentionsTypeParameter(this.view, method, parameter)) return;
    // The compiler checks such a default at each call, with the type arguments of that call.
    const { fits } = typeOfDefault(this.view, method, parameter);
    const names = freeNamesIn(method.definition.file, value).map(({ text }) => text);
    const isPolymorphic =
      inputs.length > 0 ||
      method.typeParameters.some(({ name }) => names.includes(name)) ||
      /^(?:[\w.]+\.empty|[\w.]+\(\)|identity(?:\(_\))?|\?\?\?)$|=>|\b_\b/.test(value.text);
    if (fits === 'no' || (fits === 'maybe' && !isPolymorphic))
      throw new Decline(`${subject} may not fit every type argument`);
  }

  /** Whether the text means the same, and reads well, inside a forwarder beside `member`. */
  private canCopy(declared: Declared, member: Method): boolean {
    const { method, value } = declared;
    const { file } = method.definition;
    if (isConstant(value.text)) return true;
    const reference = referenceOf(this.view, file, parseExpression(file.text, value));
    const maySeeImplicits = implicitTypesOf(this.view, method).length > 0 && !(reference && isTermLike(reference));
    if (method.name === CONSTRUCTOR) {
      if (maySeeImplicits)
        throw new Decline(`a default of ${quoteMethod(method)} would see its implicit parameters in a forwarder`);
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
        throw new Decline(`a parameter of a forwarder of ${quoteMethod(method)} would capture \`${name.text}\``);
      const offset = name.start - value.start;
      return `${text.slice(0, offset)}${holder.name}${isObject(holder) ? '' : '.this'}.${text.slice(offset)}`;
    }, value.text);
  }

  private callHelper(member: Method, index: number): string {
    const { name, inputs, isGeneric } = getOrCreate(this.helpers, index, () => this.addHelper(index));
    const types = isGeneric ? headerOf(member.definition).typeParameters.map((each) => each.name) : [];
    const args = member.parameters.filter((_, at) => inputs.includes(at)).map((each) => passParameter(member, each));
    const inBrackets = (items: string[], open: string, close: string): string =>
      items.length > 0 ? open + items.join(', ') + close : '';
    return referTo(member, name) + inBrackets(types, '[', ']') + inBrackets(args, '(', ')');
  }

  /** One method for each declaration of the default, so that an override's is still chosen when the program runs. */
  private addHelper(index: number): Helper {
    const declarations = this.declarations(index);
    const [root, ...rivals] = topmost(
      this.view,
      declarations.map(({ method }) => method),
    );
    if (!root || rivals.length > 0) throw new Decline('unrelated parents each declare a default for one parameter');
    const inputs = root.parameters.flatMap((_, at) =>
      declarations.some((declared) => this.readsParameter(declared, at)) ? at : [],
    );
    const isGeneric =
      inputs.length > 0 ||
      declarations.some(({ method, parameter, value }) =>
        headerOf(method.definition).typeParameters.some(({ name }) =>
          `${parameter.type.text} ${value.text}`.split(/\W+/).includes(name),
        ),
      );
    const words = [root.name, root.parameters[index]?.name ?? ''].map((word) => capitalized(wordFor(word)));
    const helper = { name: this.additions.freshName(root, `default${words.join('')}`), inputs, isGeneric };
    for (const declared of declarations) {
      const isOverride = overrides(this.view, declared.method, root);
      const access = this.members.some((member) => overrides(this.view, member, root)) ? 'protected' : 'private';
      this.additions.add(declared.method, declareHelper(declared, helper, `${isOverride ? 'override ' : ''}${access}`));
    }
    return helper;
  }

  private readsParameter(declared: Declared, index: number): boolean {
    const parameter = declared.method.parameters[index];
    return (
      ownLists(declared.method).some(({ parameters }) => parameters.some((each) => each === parameter)) &&
      parameterNamesIn(declared, true).some(({ text }) => text === parameter?.name)
    );
  }
}

function declareHelper(declared: Declared, { name, inputs, isGeneric }: Helper, modifiers: string): Addition {
  const { method, parameter, value } = declared;
  const { text } = method.definition.file;
  if (ownLists(method).some((list) => list.kind !== 'explicit' && list.end <= parameter.start))
    throw new Decline(`a default of ${quoteMethod(method)} may use the \`using\` clause before it`);
  // A default does not see the evidence of context bounds.
  const types = (isGeneric ? headerOf(method.definition).typeParameters : []).map((each) =>
    sourceOf(method, {
      start: each.start,
      end: (each.viewBounds[0] ?? each.contextBounds[0])?.start ?? each.end,
    }).replace(/\s*(?::\s*\{?|<%)\s*$/, ''),
  );
  const parameters = method.parameters
    .filter((_, at) => inputs.includes(at))
    .map((each) => declareParameter(method, each));
  const signature =
    name + (types.length > 0 ? `[${types.join(', ')}]` : '') + (inputs.length > 0 ? `(${parameters.join(', ')})` : '');
  const isOnOwnLines = isFirstOnLine(text, value.start) && /[\r\n]/.test(value.text);
  return {
    header: `${modifiers} def ${typed(signature, parameter.type.text)}`,
    body: isOnOwnLines ? `\n${indentationAt(text, value.start)}${value.text}` : value.text,
  };
}
