// Each variant as source: what its conversion or instance takes, and how it calls the renamed overload.
import { Decline } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, writtenType } from '../../src/model/method';
import { Modifier, has } from '../../src/model/outline';
import { capitalized, quoteMethod } from '../../src/model/wording';
import { annotationsNamed } from '../../src/semantics';
import { indentationOf } from '../support/layout';
import { Names, valueNameFor, wordFor } from '../support/names';
import { relocateExpression, relocateType } from '../support/relocation';
import {
  type Value,
  accessOf,
  brackets,
  declare,
  namesOf,
  parameterName,
  parentheses,
  sourceName,
  tupled,
} from '../support/source';
import { callsWithUsing } from '../support/style';
import { type Common, declareTypes, implicitName, moveFrom } from './common';
import type { Plan } from './plan';
import {
  curriedLists,
  implicitLists,
  implicitsOf,
  mergedLists,
  needsStage,
  ownTypeParameters,
  sharedParameters,
  typesOf,
  typesOfExtension,
} from './shape';
import { type Stage, stageOf } from './stages';
import type { Variant } from './variants';

export interface Case {
  /** The capitalized word that names it. */
  readonly suffix: string;
  /** What is deprecated stays so. */
  readonly annotations: readonly string[];
  /** What only the class may call, only the class may choose. With a space after it; or nothing. */
  readonly access: string;
  readonly typeParameters: readonly string[];
  readonly value: Value;
  /** Its own implicit parameters, as a list; or nothing. */
  readonly implicits: string;
  /** Where the results differ. */
  readonly result: string | undefined;
  /** The pattern that takes a tuple apart into the names that `call` passes. */
  readonly parts: string | undefined;
  readonly call: string;
  readonly stage: Stage | undefined;
}

interface Arguments {
  readonly own: readonly string[];
  readonly curried: readonly (readonly string[])[];
  readonly implicits: readonly string[];
}

/** An anonymous class inherits these, so inside it they would not mean a parameter outside it. */
const INHERITED = ['apply', 'run', 'clone', 'equals', 'eq', 'ne', 'finalize', 'hashCode', 'notify', 'toString', 'wait'];

function deprecationsOf(plan: Plan, method: Method): string[] {
  const indentation = indentationOf(method.definition, plan.style.unit);
  return annotationsNamed(method.definition, 'deprecated')
    .map(({ start, end }) => relocateExpression(moveFrom(plan, method, []), plan.host.file.text.slice(start, end)))
    .flatMap((text) => text.split(/\r?\n/))
    .map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line));
}

function narrowerAccess({ host, access }: Plan, method: Method): string {
  if (accessOf(method) === access || (has(method, Modifier.Local) && access === 'private')) return '';
  return has(method, Modifier.Qualified) ? `${accessOf(method)} ` : `private[${sourceName(host)}] `;
}

/** Implicit arguments are passed by hand, since others of the same type may be in scope. */
function callOf({ shape, renamed, style, host }: Plan, common: Common, method: Method, args: Arguments): string {
  const shared = namesOf(common.shared);
  const pass = (name: string | undefined, { repeated }: Parameter): string =>
    `${name}${repeated ? (style.isScala3 ? '*' : ': _*') : ''}`;
  const curried = curriedLists(shape, method).map((parameters, list) =>
    parameters.map((parameter, index) => pass(args.curried[list]?.[index], parameter)),
  );
  const lists = mergedLists(shape, method, (parameter, isOwn) =>
    isOwn ? args.own.map((name) => pass(name, parameter)).join(', ') : pass(shared.shift(), parameter),
  );
  const implicits = shape.sharesImplicits ? shared : [...args.implicits];
  const keyword = callsWithUsing(host.file) ? 'using ' : '';
  const clauses = implicitLists(method).map(
    ({ parameters }) => `(${keyword}${implicits.splice(0, parameters.length).join(', ')})`,
  );
  const receiver = method.extension ? lists.shift()?.[0] : common.receiver?.name;
  const types = method.typeParameters.filter((each) => !typesOfExtension(method).includes(each));
  const callee = `${receiver ? `${receiver}.` : ''}${renamed.get(method)?.name}${brackets(namesOf(types))}`;
  const lambdas = (needsStage(shape, method) ? [] : args.curried).map((list) => `${tupled(list)} => `);
  return [...lambdas, callee, ...[...lists, ...curried].map(parentheses), ...clauses].join('');
}

/** `PathAndFile` for `PathAndFileAndMode` without `mode`, and else `PathWithoutMode`. */
function wordWithout(word: string, { name }: Parameter): string {
  const left = capitalized(wordFor(name));
  const [kept, rest] = word.split(new RegExp(`(?:And|With)${left}(?=And|$)`));
  return kept && rest !== undefined ? kept.replace(/With(?=\p{Lu})/u, 'And') : `${word}Without${left}`;
}

function caseOf(plan: Plan, common: Common, { method, parameters, omitted, widensTo }: Variant, suffixes: Names): Case {
  const { shape, results, renamed, style } = plan;
  const ownTypes = ownTypeParameters(shape, method);
  const typeParameters = [...common.linked, ...ownTypes];
  const move = moveFrom(plan, method, typeParameters);
  const spell = (text: string): string => relocateType(move, text);
  const around = [...common.shared, ...renamed.values(), ...(common.receiver ? [common.receiver] : [])];
  const later = curriedLists(shape, method).map((list) => list.map((each) => parameterName(method, each)));
  if (later.flat().some((each) => namesOf(around).includes(each)))
    throw new Decline(`a later parameter of ${quoteMethod(method)} has the name of one that the overloads share`);
  const names = new Names([...namesOf(around), ...later.flat(), ...INHERITED]);
  const [only, second] = parameters;
  const name = names.take(only && !second ? parameterName(method, only) : 'args', 'value');
  // In a pattern, a name with a capital or in backquotes would be compared and not bound.
  const parts = (second ? parameters : []).map((each) =>
    names.take(
      /^\p{Ll}[\p{L}\p{N}]*$/u.test(parameterName(method, each)) ? each.name : valueNameFor(each.name, 'part'),
    ),
  );
  const implicits = (shape.sharesImplicits ? [] : implicitsOf(method)).map((each) => {
    const type = spell(writtenType(each)) + (each.default ? ` = ${relocateExpression(move, each.default.text)}` : '');
    return { name: implicitName(names, method, each), type };
  });
  const single = widensTo ? `${name}.to${widensTo}` : name;
  const word = widensTo ? 'Int' : (renamed.get(method)?.suffix ?? '');
  const suffix = omitted[0] || widensTo ? suffixes.take(omitted[0] ? wordWithout(word, omitted[0]) : word) : word;
  const written = results.common ? undefined : results.types.get(method);
  const result = written && spell(written);
  const scope = new Map<string, Parameter | undefined>([
    ...namesOf([...around, ...implicits]).map((each) => [each, undefined] as const),
    ...sharedParameters(shape, method).map((each, index) => [common.shared[index]?.name ?? '', each] as const),
    [name, second || widensTo ? undefined : only],
  ]);
  const stage =
    result && needsStage(shape, method) ? stageOf(plan, { method, suffix, typeParameters, result, scope }) : undefined;
  return {
    suffix,
    stage,
    annotations: deprecationsOf(plan, method),
    access: narrowerAccess(plan, method),
    typeParameters: [...declareTypes(plan, common.linked), ...declareTypes(plan, ownTypes, common.linked, method)],
    value: { name, type: widensTo ? 'Int' : tupled(typesOf(parameters).map(spell)) },
    implicits:
      implicits.length > 0 ? `(${style.givens ? 'using' : 'implicit'} ${implicits.map(declare).join(', ')})` : '',
    result: stage?.type ?? result,
    parts: second ? parentheses(parts) : undefined,
    call: callOf(plan, common, method, {
      own: second ? parts : [single],
      curried: later,
      implicits: namesOf(implicits),
    }),
  };
}

export function casesOf(plan: Plan, common: Common): Case[] {
  // A call that names its conversion or instance counts on the overload's own word.
  const suffixes = new Names([...plan.renamed.values()].map(({ suffix }) => suffix));
  return plan.variants.map((variant) => caseOf(plan, common, variant, suffixes));
}
