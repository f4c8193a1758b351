// The source text that a magnet and a typeclass have in common: signatures, and the call of a renamed overload.
import { groupBy } from '../../src/model/collections';
import { Decline } from '../../src/model/fix';
import type { Parameter, TypeParameter } from '../../src/model/header';
import type { Method } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import { capitalized, enumerate } from '../../src/model/wording';
import { signaturePosition } from '../../src/project/signatures';
import { headerOf } from '../../src/syntax/header';
import { Names, valueNameFor, wordFor, wordsIn } from '../support/names';
import { type Move, relocateExpression, relocateType } from '../support/relocation';
import { sourceName } from './home';
import type { Plan } from './plan';
import { accessOf } from './renaming';
import {
  type Implicit,
  boundsOf,
  curriedLists,
  implicitsOf,
  keptLists,
  mentionsAny,
  ownParameters,
  ownTypeParameters,
  sharedParameters,
  typesOf,
} from './shape';
import type { Variant } from './variants';

export interface Value {
  readonly name: string;
  /** With `=>` or `*` where it has one. */
  readonly type: string;
}

/** A variant, as its conversion or instance spells it. */
export interface Case {
  /** The capitalized word that names it. */
  readonly suffix: string;
  /** Annotations and access, each with a space after it. */
  readonly modifiers: string;
  readonly typeParameters: readonly string[];
  readonly value: Value;
  /** Its own implicit parameters, as a list; or nothing. */
  readonly implicits: string;
  readonly result: string | undefined;
  /** The call of the overload. */
  readonly call: string;
}

/** An anonymous class inherits these, so inside it they would not mean a parameter outside it. */
const INHERITED = ['apply', 'run', 'clone', 'equals', 'eq', 'ne', 'finalize', 'hashCode', 'notify', 'toString', 'wait'];

export const brackets = (items: readonly string[]): string => (items.length > 0 ? `[${items.join(', ')}]` : '');
export const namesOf = (items: readonly { readonly name: string }[]): string[] => items.map(({ name }) => name);
export const declare = ({ name, type }: Value): string =>
  `${name}${/[\w`]$/.test(name) && !name.endsWith('_') ? '' : ' '}: ${type}`;

function spelling({ owner }: Method, { nameSpan }: Parameter): string {
  return owner.file.text.slice(nameSpan.start, nameSpan.end);
}

const decorated = ({ byName, repeated }: Parameter, type: string): string =>
  `${byName ? '=> ' : ''}${type}${repeated ? '*' : ''}`;

export class Pieces {
  /** Type names that no signature uses. */
  readonly typeNames: Names;
  /** The type parameters of the magnet or typeclass, and those of its `apply`. */
  readonly linked: readonly TypeParameter[];
  readonly passed: readonly TypeParameter[];
  /** The instance whose overload is called, where the new code is not inside it. */
  readonly receiver: Value | undefined;
  /** The shared parameters, implicit ones last. */
  readonly shared: readonly Value[];
  private readonly taken: readonly string[];
  private readonly suffixes = new Names();

  constructor(private readonly plan: Plan) {
    const { shape, host, home, results } = plan;
    const { first } = shape;
    const ofHost = home.isCompanion ? headerOf(host).typeParameters : [];
    const headers = shape.methods.map(({ span }) => host.file.text.slice(span.start, span.end));
    this.typeNames = new Names([
      ...wordsIn([...headers, ...results.types.values(), ...boundsOf(ofHost)].join(' ')),
      ...namesOf(headerOf(host).typeParameters),
      host.name,
    ]);
    if (shape.methods.some(({ typeParameters }) => mentionsAny(namesOf(typeParameters), ofHost)))
      throw new Decline(`a type parameter hides one of \`${host.name}\``);
    const choosing = shape.methods.flatMap((method) => [
      ...typesOf(ownParameters(shape, method)),
      ...boundsOf([...ownTypeParameters(shape, method), ...shape.linked]),
      ...(shape.sharesImplicits ? [] : implicitsOf(method).map(({ type }) => type)),
      results.common ? '' : (results.types.get(method) ?? ''),
    ]);
    const linksHost = results.unknown !== undefined || mentionsAny(choosing, ofHost);
    this.linked = [...(linksHost ? ofHost : []), ...shape.linked];
    this.passed = [...(linksHost ? [] : ofHost), ...shape.passed];

    const names = new Names([plan.parameterName, ...namesOf([...plan.renamed.values()])]);
    const explicit = sharedParameters(shape, first).map((parameter) => ({
      name: names.take(spelling(first, parameter)),
      type: decorated(parameter, this.sharedType(parameter.type.text)),
    }));
    const implicit = (shape.sharesImplicits ? implicitsOf(first) : []).map((each) => ({
      name: this.implicitName(names, first, each),
      type: this.sharedType(each.type),
    }));
    this.shared = [...explicit, ...implicit];
    const own = shape.methods.flatMap((method) => namesOf(method.parameters));
    const receiver = new Names([...own, ...namesOf(this.shared), ...INHERITED, host.name]).take(
      valueNameFor(host.name, 'self'),
      'self',
    );
    this.receiver = home.isCompanion
      ? { name: receiver, type: sourceName(host) + brackets(namesOf(ofHost)) }
      : undefined;
    this.taken = [
      ...namesOf([...this.shared, ...plan.renamed.values()]),
      ...INHERITED,
      ...(this.receiver ? [receiver] : []),
    ];
  }

  private move(method: Method, visible: readonly TypeParameter[]): Move {
    const { view, home } = this.plan;
    return { view, from: signaturePosition(method), to: home.position, redeclared: namesOf(visible) };
  }

  private sharedType(text: string): string {
    return relocateType(this.move(this.plan.shape.first, [...this.linked, ...this.passed]), text);
  }

  private implicitName(names: Names, method: Method, { parameter, type }: Implicit): string {
    return names.take(
      parameter?.name && parameter.name !== '_' ? spelling(method, parameter) : valueNameFor(type, 'evidence'),
    );
  }

  /** Without variance and context bounds. */
  private declareType(parameter: TypeParameter, spell: (text: string) => string): string {
    const { name, parameters, lower, upper } = parameter;
    const inner = parameters.map(({ start, end }) => this.plan.host.file.text.slice(start, end));
    return `${name}${brackets(inner)}${lower ? ` >: ${spell(lower.text)}` : ''}${upper ? ` <: ${spell(upper.text)}` : ''}`;
  }

  declareTypes(parameters: readonly TypeParameter[]): string[] {
    const visible = parameters === this.linked ? parameters : [...this.linked, ...parameters];
    const spell = (text: string): string =>
      relocateType(
        this.move(this.plan.shape.first, [...visible, ...parameters.flatMap((each) => each.parameters)]),
        text,
      );
    return parameters.map((parameter) => this.declareType(parameter, spell));
  }

  /** The result that all overloads have, as `apply` returns it. */
  commonResult(): string | undefined {
    const { common } = this.plan.results;
    return common === 'this.type' && this.receiver ? `${this.receiver.name}.type` : common && this.sharedType(common);
  }

  /** The parameters of `apply`. A typeclass takes the argument too. A repeated parameter has to be the last. */
  applyParameters(value?: Value): Value[] {
    const all = [...(this.receiver ? [this.receiver] : []), ...(value ? [value] : []), ...this.shared];
    const asSequence = ({ name, type }: Value): Value => ({ name, type: type.replace(/^(.*)\*$/, 'Seq[$1]') });
    return all.map(asSequence);
  }

  /** The arguments that the merged method hands to `apply`. */
  applyArguments(...value: string[]): string {
    return [...(this.receiver ? ['this'] : []), ...value, ...namesOf(this.shared)].join(', ');
  }

  /** The magnet or typeclass as the merged method names it. `unchecked` is the annotation that a variant class needs. */
  dispatcherType(more: readonly string[], unchecked: () => string): string {
    const { home, host, typeName } = this.plan;
    const args = this.linked.map(({ name, variance }) => (variance ? `${name} @${unchecked()}` : name));
    return `${home.isCompanion ? `${sourceName(host)}.` : ''}${typeName}${brackets([...args, ...more])}`;
  }

  /** The header of the merged method, without its result. */
  mergedHeader(parameterType: string, moreTypes: readonly string[], moreImplicits: readonly string[]): string {
    const { shape, access, parameterName, implicitKeyword } = this.plan;
    const { first } = shape;
    const names = namesOf(this.shared);
    const declared = (type: string, value: Parameter['default']): string =>
      declare({ name: names.shift() ?? '', type }) + (value ? ` = ${value.text}` : '');
    const own = ownParameters(shape, first);
    const lists = keptLists(shape, first).map((parameters) =>
      parameters.flatMap((parameter) => {
        if (!own.includes(parameter))
          return declared(decorated(parameter, parameter.type.text.replace(/\s+/g, ' ')), parameter.default);
        return parameter === own[0] ? declare({ name: parameterName, type: parameterType }) : [];
      }),
    );
    const implicits = [
      ...(shape.sharesImplicits ? implicitsOf(first) : []).map(({ type, parameter }) =>
        declared(type, parameter?.default),
      ),
      ...moreImplicits,
    ];
    const kept = first.typeParameters.filter((parameter) => [...shape.linked, ...shape.passed].includes(parameter));
    const types = [...kept.map((parameter) => this.declareType(parameter, (text) => text)), ...moreTypes];
    const { file, start, keywordStart } = first.definition;
    const infix = /\binfix\s/.test(file.text.slice(start, keywordStart)) ? 'infix ' : '';
    const clauses =
      lists.map((list) => `(${list.join(', ')})`).join('') +
      (implicits.length > 0 ? `(${implicitKeyword} ${implicits.join(', ')})` : '');
    return `${access && `${access} `}${infix}def ${sourceName(first.definition)}${brackets(types)}${clauses}`;
  }

  /** The types that the merged method accepts, as the overloads wrote them. */
  accepted(): string[] {
    const { variants, access } = this.plan;
    return variants
      .filter(({ widensTo, method }) => !widensTo && accessOf(method) === access)
      .map(({ parameters }) => tupled(typesOf(parameters)).replace(/\s+/g, ' '));
  }

  documentation(): string {
    const { shape, parameterName } = this.plan;
    const kinds = this.accepted().map((type) => `${/^(?:[AEIO]|U[mnp])/.test(type) ? 'an' : 'a'} \`${type}\``);
    const role = sharedParameters(shape, shape.first).length > 0 ? ` as \`${parameterName.replaceAll('`', '')}\`` : '';
    return `/** Takes ${enumerate(kinds, 'or', Infinity)}${role}. */`;
  }

  /** What only the class may call, only the class may convert. What is deprecated stays so. */
  private modifiersOf(method: Method): string {
    const { host, access } = this.plan;
    const deprecations = headerOf(method.definition).annotations.filter(({ name }) => name.endsWith('deprecated'));
    const annotations = deprecations.map(({ start, end }) =>
      relocateExpression(this.move(method, []), host.file.text.slice(start, end)).replace(/\n\s*/g, ' '),
    );
    const isNarrower = accessOf(method) !== access && !(has(method, Modifier.Local) && access === 'private');
    const narrower = has(method, Modifier.Qualified) ? accessOf(method) : `private[${sourceName(host)}]`;
    return [...annotations, ...(isNarrower ? [narrower] : [])].map((modifier) => `${modifier} `).join('');
  }

  caseOf(variant: Variant): Case {
    const { shape, results, renamed, style } = this.plan;
    const { method, parameters, omitted, widensTo } = variant;
    const ownTypes = ownTypeParameters(shape, method);
    const move = this.move(method, [...this.linked, ...ownTypes, ...ownTypes.flatMap((each) => each.parameters)]);
    const spell = (text: string): string => relocateType(move, text);
    const names = new Names(this.taken);
    const [only, second] = parameters;
    const name = names.take(only && !second ? spelling(method, only) : 'args', 'value');
    const implicits = (shape.sharesImplicits ? [] : implicitsOf(method)).map((each) => ({
      name: this.implicitName(names, method, each),
      type:
        spell(each.type) +
        (each.parameter?.default ? ` = ${relocateExpression(move, each.parameter.default.text)}` : ''),
    }));
    const values = second
      ? parameters.map((_, index) => `${name}._${index + 1}`)
      : [widensTo ? `${name}.to${widensTo}` : name];
    const lambdas = curriedLists(shape, method).map((list) =>
      list.map((parameter) => names.take(spelling(method, parameter))),
    );
    const word = widensTo ? 'Int' : (renamed.get(method)?.suffix ?? '');
    const result = results.common ? undefined : results.types.get(method);
    return {
      suffix: this.suffixes.take(omitted[0] ? `${word}Without${capitalized(wordFor(omitted[0].name))}` : word),
      modifiers: this.modifiersOf(method),
      typeParameters: [...this.declareTypes(this.linked), ...ownTypes.map((each) => this.declareType(each, spell))],
      value: { name, type: widensTo ? 'Int' : tupled(typesOf(parameters).map(spell)) },
      implicits:
        implicits.length > 0 ? `(${style.givens ? 'using' : 'implicit'} ${implicits.map(declare).join(', ')})` : '',
      result: result && spell(result),
      call:
        lambdas.map((list) => `${tupled(list)} => `).join('') +
        this.callOf(method, values, lambdas, namesOf(implicits)),
    };
  }

  /** Implicit arguments are passed by hand: others of the same type may be in scope. */
  private callOf(
    method: Method,
    values: readonly string[],
    curried: readonly string[][],
    ownImplicits: readonly string[],
  ): string {
    const { shape, renamed, style, host } = this.plan;
    const shared = namesOf(this.shared);
    const own = ownParameters(shape, method);
    const splice = style.isScala3 ? '*' : ': _*';
    const lists = keptLists(shape, method).map((parameters) =>
      parameters.flatMap((parameter) =>
        own.includes(parameter)
          ? parameter === own[0]
            ? values
            : []
          : `${shared.shift()}${parameter.repeated ? splice : ''}`,
      ),
    );
    const implicits = shape.sharesImplicits ? shared : ownImplicits;
    const { known, versions } = host.file.scala;
    const keyword = style.isScala3 || (known && versions.includes('3')) ? 'using ' : '';
    const clauses = [...groupBy(implicitsOf(method).entries(), ([, { clause }]) => clause).values()].map(
      (clause) => keyword + clause.map(([index]) => implicits[index]).join(', '),
    );
    const callee =
      (this.receiver ? `${this.receiver.name}.` : '') +
      renamed.get(method)?.name +
      brackets(namesOf(method.typeParameters));
    return (
      callee +
      [...[...lists, ...curried].map((list) => list.join(', ')), ...clauses].map((list) => `(${list})`).join('')
    );
  }
}

/** One item as it is, any other number in parentheses. */
export function tupled(items: readonly string[]): string {
  return items.length === 1 ? items.join() : `(${items.join(', ')})`;
}
