// An argument that chose an overload loses its expected type, and the conversion or widening that it may have had.
import { type ArgumentList, type Expression, textOf } from '../../src/model/expression';
import { type Edit, insert } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import type { Fault } from '../../src/model/intent';
import type { Method } from '../../src/model/method';
import { parseType, positionAt, signaturePosition } from '../../src/semantics';
import { Names, wordsIn } from '../support/names';
import { relocateType } from '../support/relocation';
import type { Plan } from './plan';
import { ownParameters } from './shape';
import { type Use, matchedIn } from './uses';

/** `f(null)` becomes `f(null: String)`, which gives the argument back its expected type. */
function ascribe(
  { view, call: { file } }: Use,
  list: ArgumentList,
  value: Expression,
  method: Method,
  parameter: Parameter,
): Edit[] | undefined {
  const { start, end } = value;
  const isOwnType = method.definition.start <= start && start < method.definition.end;
  if (list.style === 'colon' || value.kind === 'placeholder' || (isOwnType && method.typeParameters.length > 0))
    return undefined;
  const move = { view, from: signaturePosition(method), to: positionAt(file, start), redeclared: [] };
  const written = relocateType(move, parameter.type.text);
  const type = ['function', 'other'].includes(parseType(written).kind) ? `(${written})` : written;
  const isOperand = ['literal', 'name', 'select', 'call', 'new', 'parens', 'typeApplication', 'compound'].includes(
    value.kind,
  );
  const needsParentheses =
    list.style !== 'braces' && (!isOperand || (value.kind === 'compound' && value.role !== 'string'));
  const [open, close] = list.style === 'parens' ? ['', ''] : ['(', ')'];
  return [
    insert(file, start, open + (needsParentheses ? '(' : '')),
    insert(file, end, `${needsParentheses ? ')' : ''}: ${type}${close}`),
  ].filter(({ text }) => text !== '');
}

/** Where the overload is not known, a local value keeps the magnet from being the argument's expected type. */
function bind(list: ArgumentList, value: Expression): Edit[] | undefined {
  const text = textOf(value);
  if (list.style === 'colon' || text.includes('\n')) return undefined;
  const name = new Names(wordsIn(text)).take('value');
  return [insert(value.file, value.start, `{ val ${name} = `), insert(value.file, value.end, `; ${name} }`)];
}

/** Gives the arguments that the engine suspects their types; all that choose the overload, if it suspects none of those. */
export function typeTheArguments({ shape, form }: Plan, use: Use, { suspects }: Fault): Edit[] | undefined {
  const [target, other] = use.targets;
  const list = use.call.lists[shape.pivot];
  const parameters = target && matchedIn(use, target, shape.pivot);
  if (!target || !list || !parameters) return undefined;
  const choosing = list.args.flatMap(({ value }, index) => {
    const parameter = parameters[index];
    return parameter && ownParameters(shape, target).includes(parameter) ? { value, parameter } : [];
  });
  const suspected = choosing.filter(({ value }) => suspects.includes(value));
  const mends = (suspected.length > 0 ? suspected : choosing).map(({ value, parameter }) =>
    !other
      ? ascribe(use, list, value, target, parameter)
      : form === 'magnet' && suspected.length > 0
        ? bind(list, value)
        : undefined,
  );
  return mends.includes(undefined) ? undefined : mends.flatMap((edits) => edits ?? []);
}
