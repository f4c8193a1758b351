// Which argument list is for which parameter list, and which argument for which parameter (Scala specification 6.6).
import type { Call } from '../../model/call';
import { memoized } from '../../model/collections';
import type { ArgumentList, Expression } from '../../model/expression';
import type { Parameter, ParameterList, Snippet, TypeParameter } from '../../model/header';
import { CONSTRUCTOR, type Method, explicitLists, isExplicit } from '../../model/method';
import { type SourceFile, isTemplate, outwardsFrom } from '../../model/outline';
import type { ScalaVersion } from '../../model/source';
import type { Type } from '../../model/types';
import { alternativeFor, methodsOf } from '../methods/alternatives';
import { optionalParameters } from '../methods/defaults';
import { boundedParametersOf, parameterType } from '../methods/signatures';
import type { View } from '../project';
import { referenceOf } from '../typer/references';

/** An argument: an expression of the source, or only a type where the question is about signatures. */
export interface Operand {
  readonly name?: string;
  readonly spliced?: boolean;
  readonly value: Expression | Type;
}

export const isExpression = (value: Expression | Type): value is Expression => 'file' in value;

export function operandsOf({ args }: ArgumentList): Operand[] {
  return args.map(({ name, spliced, value }) => ({ name: name?.text, spliced, value }));
}

export interface Pairing {
  readonly declared: ParameterList;
  /** Nothing for the receiver of an extension, and for the empty list that `new C` and `f` may leave out. */
  readonly written: ArgumentList | undefined;
  readonly operands: readonly Operand[];
}

export interface PairedLists {
  readonly pairs: readonly Pairing[];
  /** How many of the call's lists the method takes. The others apply its result. */
  readonly taken: number;
  /** The explicit lists that the call leaves out, so that it makes a function. */
  readonly rest: readonly ParameterList[];
}

/** The types of the parameters that a type parameter's view and context bounds add, as if they were written. */
export function evidenceOf({ name, viewBounds, contextBounds }: TypeParameter): Snippet[] {
  return [
    ...viewBounds.map((bound) => ({ ...bound, text: `${name} => ${bound.text}` })),
    ...contextBounds.map((bound) => ({ ...bound, text: `${bound.text}[${name}]` })),
  ];
}

/** A method's lists, with a parameter for the evidence of each bound. */
export const listsWithEvidence = memoized((method: Method): readonly ParameterList[] => {
  const evidence = boundedParametersOf(method)
    .flatMap(evidenceOf)
    .map((type): Parameter => ({
      ...type,
      name: '',
      nameSpan: type,
      modifiers: 0,
      type,
      byName: false,
      repeated: false,
      default: undefined,
    }));
  const last = method.lists.at(-1);
  if (evidence.length === 0) return method.lists;
  return last && !isExplicit(last)
    ? [...method.lists.slice(0, -1), { ...last, parameters: [...evidence, ...last.parameters] }]
    : [...method.lists, { start: method.span.end, end: method.span.end, kind: 'implicit', parameters: evidence }];
});

export function pairLists(view: View, method: Method, call: Call): PairedLists {
  const pairs: Pairing[] = [];
  const rest: ParameterList[] = [];
  let receiver = method.extension && !call.appliesResultOf ? receiverOfExtension(view, method, call) : undefined;
  let taken = 0;
  for (const declared of listsWithEvidence(method)) {
    const written = rest.length > 0 ? undefined : call.lists[taken];
    if (receiver && isExplicit(declared)) {
      pairs.push({ declared, written: undefined, operands: [{ value: receiver }] });
      receiver = undefined;
    } else if (!isExplicit(declared)) {
      // A `using` clause takes only a list that says so; an `implicit` one takes whatever list comes next.
      if (!written || receiver || (declared.kind === 'using' && !written.using)) continue;
      pairs.push({ declared, written, operands: operandsOf(written) });
      taken++;
    } else if (written && !(written.using && method.name === CONSTRUCTOR)) {
      pairs.push({ declared, written, operands: operandsOf(written) });
      taken++;
    } else if (rest.length === 0 && mayGoUnwritten(view, method, declared, call))
      pairs.push({ declared, written: undefined, operands: [] });
    else rest.push(declared);
  }
  // `def toString: String` may be called as the `toString()` that it overrides.
  const dropsParentheses =
    method.lists.length === 0 && call.lists[0]?.args.length === 0 && inheritsParentheses(view, method);
  return { pairs, taken: dropsParentheses ? 1 : taken, rest };
}

export function firstWritten(view: View, method: Method, call: Call): Pairing | undefined {
  return pairLists(view, method, call).pairs.find(({ written }) => written);
}

/** It is an argument too, unless the method is called as a member of the object that declares it. */
function receiverOfExtension(
  view: View,
  method: Method,
  { receiver, head, lists }: Call,
): Expression | Type | undefined {
  if (receiver) {
    // Selected from the object that declares it, an extension is called like any method.
    const reference = referenceOf(view, head);
    return reference.kind === 'methods' && reference.candidates.some((each) => each.method === method)
      ? undefined
      : receiver;
  }
  // Inside a collective extension, the name of a sibling is a call on the same receiver.
  const isSibling = [...outwardsFrom(head.owner)].some((scope) => scope === method.extension);
  const own = explicitLists(method)[0]?.parameters[0];
  return isSibling && own && lists.length < explicitLists(method).length ? parameterType(view, method, own) : undefined;
}

function inheritsParentheses(view: View, method: Method): boolean {
  const overridden = isTemplate(method.owner) ? alternativeFor(view, method.owner, method)?.overridden : undefined;
  return overridden?.some((each) => each.method.lists.length > 0) ?? false;
}

/** Scala 3 supplies an empty list only to a constructor, and to a method that Java or Scala 2 declares, as the standard library does. */
function mayGoUnwritten(view: View, method: Method, { parameters }: ParameterList, call: Call): boolean {
  if (method.name === CONSTRUCTOR) return true;
  if (parameters.length > 0 || call.eta) return false;
  const family = isTemplate(method.owner) ? alternativeFor(view, method.owner, method) : undefined;
  const isStrict = ({ language, source }: SourceFile): boolean =>
    language === 'scala' || source.stub?.language === 'scala3';
  return view.version !== '3' || (family ? methodsOf(family) : [method]).some(({ owner }) => !isStrict(owner.file));
}

/**
 * The parameter that each argument goes to, or nothing if their number or names do not fit the list. Scala 3 allows a
 * positional argument after named ones, for the parameter after the last of theirs; without a version, none may follow them.
 */
export function matchArguments(
  { parameters }: ParameterList,
  args: readonly Pick<Operand, 'name' | 'spliced'>[],
  isOptional: (parameter: Parameter) => boolean,
  version?: ScalaVersion,
): Parameter[] | undefined {
  const last = parameters.at(-1);
  const matched: Parameter[] = [];
  let isInPlace = true;
  for (const [index, { name, spliced }] of args.entries()) {
    const next: number = isInPlace ? index : Math.max(...matched.map((each) => parameters.indexOf(each))) + 1;
    const positional: Parameter | undefined = parameters[next] ?? (last?.repeated ? last : undefined);
    const mayFollow: boolean =
      isInPlace ||
      (version === '3' &&
        !args.slice(index).some((arg) => parameters.slice(0, next).some((each) => each.name === arg.name)));
    const parameter: Parameter | false | undefined =
      name === undefined ? mayFollow && positional : parameters.find((each) => each.name === name);
    if (
      !parameter ||
      (spliced && !parameter.repeated) ||
      ((!parameter.repeated || name !== undefined) && matched.includes(parameter))
    )
      return undefined;
    isInPlace &&= parameter === positional;
    matched.push(parameter);
  }
  // Once arguments are out of place, Scala 2 needs one for a repeated parameter.
  if (!isInPlace && version && version !== '3' && last?.repeated && !matched.includes(last)) return undefined;
  return parameters.every((each) => each.repeated || matched.includes(each) || isOptional(each)) ? matched : undefined;
}

/** Whether a call may leave a parameter out, by its own default or by an inherited one. */
export function optionalIn(view: View, method: Method): (parameter: Parameter) => boolean {
  return (parameter) =>
    parameter.default !== undefined ||
    (isTemplate(method.owner) && optionalParameters(view, method).includes(parameter));
}

/** As `matchArguments`, for one of a method's lists on the version of a view. */
export function parametersFor(
  view: View,
  method: Method,
  { declared, operands }: Omit<Pairing, 'written'>,
): Parameter[] | undefined {
  return matchArguments(declared, operands, optionalIn(view, method), view.version);
}

/** The parameters that a call gives an argument for. A list whose arguments do not match gives none. */
export function parametersPassed(view: View, method: Method, call: Call): Parameter[] {
  return pairLists(view, method, call).pairs.flatMap(
    ({ declared, operands }) => matchArguments(declared, operands, () => true, view.version) ?? [],
  );
}

/** The indexes of the explicit parameters that a call leaves out; nothing if it does not fit them by number and name. */
export function omittedBy(view: View, method: Method, call: Call): number[] | undefined {
  const omitted: number[] = [];
  for (const { declared, operands } of pairLists(view, method, call).pairs) {
    if (!isExplicit(declared)) continue;
    const matched = parametersFor(view, method, { declared, operands });
    if (!matched) return undefined;
    const left = declared.parameters.filter((parameter) => !parameter.repeated && !matched.includes(parameter));
    omitted.push(...left.map((parameter) => method.parameters.indexOf(parameter)));
  }
  return omitted;
}
