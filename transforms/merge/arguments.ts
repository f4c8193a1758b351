// An argument that chose an overload loses its expected type, and the conversion or widening that it may have had.
import { type ArgumentList, type Expression, textOf, unwrapped } from '../../src/model/expression';
import { type Edit, insert } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Fault } from '../../src/model/intent';
import type { Method } from '../../src/model/method';
import { containsType, isVague } from '../../src/model/types';
import {
  Token,
  acceptedType,
  asAscription,
  functionParts,
  mentionsAny,
  parameterType,
  positionAt,
  resolvedAs,
  signaturePosition,
  standardNameOf,
  tokensOf,
  typeOf,
  valueTypeOf,
  widened,
  widensTo,
} from '../../src/semantics';
import { allEdits } from '../support/attempts';
import { Names, wordsIn } from '../support/names';
import { isOperand, literalEnding } from '../support/operands';
import { relocateType } from '../support/relocation';
import { colonAfter } from '../support/source';
import { spellType } from '../support/type-spelling';
import type { Plan } from './plan';
import { ownParameters } from './shape';
import { type Use, matchedIn } from './uses';

/** An argument with the parameter that it goes to. */
interface Passed {
  readonly use: Use;
  readonly list: ArgumentList;
  readonly value: Expression;
  readonly method: Method;
  readonly parameter: Parameter;
}

/** `0` becomes `0.0`, and `n` becomes `n.toDouble`. */
function widen({ use: { view }, value, method, parameter }: Passed): Edit[] | undefined {
  const { file, start, end } = value;
  const wanted = acceptedType(view, method, parameter);
  const name = standardNameOf(wanted).slice('scala.'.length);
  if (value.kind === 'placeholder' || !widensTo(widened(typeOf(view, value)), wanted)) return undefined;
  const ending = literalEnding(value, wanted);
  if (ending) return [insert(file, end, ending)];
  return isOperand(value)
    ? [insert(file, end, `.to${name}`)]
    : [insert(file, start, '('), insert(file, end, `).to${name}`)];
}

/** `x => x + 1` becomes `(x: Int) => x + 1`, and `_ + 1` becomes `(_: Int) + 1`. */
function typeParameters({ use: { view }, value, method }: Passed): Edit[] | undefined {
  const lambda = unwrapped(value);
  if (lambda.kind !== 'lambda' || lambda.style === 'contextual') return undefined;
  const { file, parameters } = lambda;
  const types = functionParts(widened(typeOf(view, lambda)))?.parameters ?? [];
  const tokens = tokensOf(file);
  const edits = parameters.map(({ name, type: written, isImplicit }, index): Edit[] | undefined => {
    const type = types[index];
    if (written) return [];
    if (!type || isImplicit || isVague(type)) return undefined;
    const text = spellType(view, type, positionAt(file, name.start), file !== method.definition.file);
    const at = tokens.indexAt(name.start);
    const isListed =
      [Token.OpenParen, Token.Comma].includes(tokens.kind(at - 1)) &&
      [Token.CloseParen, Token.Comma].includes(tokens.kind(at + 1));
    if (text === undefined) return undefined;
    const spelt = lambda.style === 'placeholders' ? asAscription(text) : text;
    const typed = `${name.text === '_' ? ':' : colonAfter(name.text)} ${spelt}`;
    // A placeholder that is an argument by itself needs no parentheses, unless the call is what it is an operand of.
    return isListed && (lambda.style === 'plain' || name.start > lambda.start)
      ? [insert(file, name.end, typed)]
      : [insert(file, name.start, '('), insert(file, name.end, `${typed})`)];
  });
  return edits.flat().length === 0 ? undefined : allEdits(edits);
}

/** The type of a parameter as a call has it, and as its overload writes it if that is the same. */
function typeAt(
  { view, call }: Use,
  { file, start }: Expression,
  method: Method,
  parameter: Parameter,
): string | undefined {
  const to = positionAt(file, start);
  const isGeneric = containsType(
    parameterType(view, method, parameter),
    ({ kind }) => kind === 'parameter' || kind === 'abstract',
  );
  if (!isGeneric)
    return relocateType({ view, from: signaturePosition(method), to, redeclared: [] }, parameter.type.text);
  const application = resolvedAs(view, call, method)?.application;
  const type = application?.variables.solve(valueTypeOf(application.typeOfParameter(parameter)));
  return type && !isVague(type) ? spellType(view, type, to, file !== method.definition.file) : undefined;
}

/** `f(null)` becomes `f(null: String)`, which gives the argument back its expected type. */
function ascribe({ use, list, value, method, parameter }: Passed): Edit[] | undefined {
  const { file, start, end } = value;
  const written =
    list.style === 'colon' || value.kind === 'placeholder' ? undefined : typeAt(use, value, method, parameter);
  if (written === undefined) return undefined;
  const needsParentheses = list.style !== 'braces' && !isOperand(value, true);
  const [open, close] = list.style === 'parens' ? ['', ''] : ['(', ')'];
  return [
    insert(file, start, open + (needsParentheses ? '(' : '')),
    insert(file, end, `${needsParentheses ? ')' : ''}: ${asAscription(written)}${close}`),
  ].filter(({ text }) => text !== '');
}

/** Where the overload is not known, a local value keeps the magnet from being the argument's expected type. */
function bind({ list, value }: Passed): Edit[] | undefined {
  const text = textOf(value);
  if (list.style === 'colon' || text.includes('\n')) return undefined;
  const name = new Names(wordsIn(text)).take('value');
  return [insert(value.file, value.start, `{ val ${name} = `), insert(value.file, value.end, `; ${name} }`)];
}

/** The arguments that choose the overload, as the first that the call may mean takes them. */
function choosingIn({ shape }: Plan, use: Use): Passed[] | undefined {
  const [method] = use.targets;
  const list = use.lists[shape.pivot];
  const parameters = method && matchedIn(use, method, shape.pivot);
  if (!method || !list || !parameters) return undefined;
  return list.args.flatMap(({ value, spliced }, index): Passed | [] => {
    const parameter = parameters[index];
    const isOwn = parameter && !spliced && ownParameters(shape, method).includes(parameter);
    return isOwn ? { use, list, value, method, parameter } : [];
  });
}

/** Gives each argument that chooses the overload the type of its parameter, where that is generic. */
export function ascribeAll(plan: Plan, use: Use): Edit[] | undefined {
  const isGeneric = ({ method, parameter }: Passed): boolean =>
    mentionsAny([parameter.type.text], method.typeParameters);
  const mends = use.targets.length === 1 ? choosingIn(plan, use)?.filter(isGeneric).map(ascribe) : undefined;
  return mends && allEdits(mends);
}

/**
 * Gives the arguments that the engine suspects their types; all that choose the overload, if it suspects none of those.
 * With `isLight`, a function literal gets only the types of its parameters.
 */
export function typeTheArguments(plan: Plan, use: Use, { suspects }: Fault, isLight: boolean): Edit[] | undefined {
  const { form } = plan;
  const [, other] = use.targets;
  const choosing = choosingIn(plan, use);
  if (!choosing) return undefined;
  const suspected = choosing.filter(({ value }) => suspects.includes(value));
  const mends = (isLight && suspected.length > 0 ? suspected : choosing).map((passed) => {
    if (other) return form === 'magnet' && suspected.includes(passed) ? bind(passed) : undefined;
    const isInnocent = suspected.length > 0 && !suspected.includes(passed);
    const light = widen(passed) ?? (isLight || isInnocent ? typeParameters(passed) : undefined);
    return light ?? (isInnocent ? [] : ascribe(passed));
  });
  return allEdits(mends);
}
