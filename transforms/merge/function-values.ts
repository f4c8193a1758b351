// A method that is named without arguments is either called with none, or used as a function.
import { type Edit, insert, replace } from '../../src/model/fix';
import { type Method, explicitLists } from '../../src/model/method';
import type { Call } from '../../src/semantics/calls';
import { familyOf } from '../../src/semantics/methods/families';
import { resultType } from '../../src/semantics/methods/signatures';
import { functionParts } from '../../src/semantics/standard/types';
import { headerOf } from '../../src/syntax/headers';
import { parseType } from '../../src/syntax/trees/types';
import { receiverOf } from '../support/calls';
import { isScala3Only } from '../support/style';
import type { Trouble } from './arguments';
import type { Plan } from './plan';
import { parametersAt } from './shape';
import { type Use, hasStableReceiver, scopeOf } from './uses';

const TRAVERSAL = '(?:map|flatMap|foreach|filter|filterNot|exists|forall|find|count|sortBy|groupBy)';
const TAKES_UNARY_FUNCTION = new RegExp(`\\b${TRAVERSAL}\\s*[({]\\s*$`);
const TAKES_UNARY_OPERAND = new RegExp(`[\\w)\\]] +${TRAVERSAL} +$`);

export const takesNothing = (method: Method): boolean => parametersAt(method, 0).length === 0;

const textBefore = ({ file, mention }: Call): string => file.text.slice(Math.max(mention.start - 80, 0), mention.start);

const isWholeArgument = ({ file, mention }: Call): boolean =>
  /^\s*[,)}]/.test(file.text.slice(mention.end, mention.end + 80));

/** The `f` of `xs map f`. */
const isWholeOperand = (call: Call): boolean =>
  TAKES_UNARY_OPERAND.test(textBefore(call)) &&
  /^ *(?:[,;)}\r\n]|$)/.test(call.file.text.slice(call.mention.end, call.mention.end + 80));

/** The number of parameters of the function that is expected, where the source shows that one is. */
function expectedArity(call: Call): number | undefined {
  const scope = scopeOf(call);
  const isWholeBody = scope.bodyStart === call.mention.start && scope.bodyEnd === call.mention.end;
  const written = isWholeBody ? headerOf(scope).result : undefined;
  const type = written && parseType(written.text);
  if (type) return type.kind === 'function' ? type.parameters.length : undefined;
  return isWholeOperand(call) || (isWholeArgument(call) && TAKES_UNARY_FUNCTION.test(textBefore(call))) ? 1 : undefined;
}

/** Whether the source shows that it is more than the selection of some value. `_.size` is a function by itself. */
export function isAppliedOrLifted({ call }: Use): boolean {
  const { lists, eta } = call.mention;
  return (
    lists.length > 0 ||
    eta !== undefined ||
    (!/(?:^|\W)_(?:\W|$)/.test(receiverOf(call)) && expectedArity(call) !== undefined)
  );
}

/** Whether it means a namesake that takes no arguments. Scala 3 calls `f()` only with its parentheses, unless Java or the standard library declares it. */
export function callsWithoutArguments({ view, call, targets }: Use): boolean {
  if (call.mention.lists.length > 0 || call.mention.eta) return false;
  const needsParentheses = (method: Method): boolean =>
    isScala3Only(call.file) &&
    explicitLists(method).length > 0 &&
    familyOf(view, method).members.every(({ definition }) => definition.file.language === 'scala');
  const callable = targets.filter((method) => takesNothing(method) && !needsParentheses(method));
  const givesFunction = (method: Method): boolean => {
    const result = resultType(view, method);
    return result !== undefined && functionParts(result) !== undefined;
  };
  return callable.some((method) => expectedArity(call) === undefined || givesFunction(method));
}

/** `xs.map(f)` becomes `xs.map(f(_))`, where the expected type gives the argument a type to choose by. */
export function asFunction({ shape, neighbours }: Plan, use: Use): Trouble {
  const { call, targets } = use;
  const { file, mention } = call;
  const mend = (): Edit[] | undefined => {
    const [sole, other] = new Set([...targets, ...neighbours].map((method) => parametersAt(method, 0).length));
    const isArgument = isWholeArgument(call) && /[\w\])]\(\s*$|,\s*$/.test(textBefore(call));
    const arity = expectedArity(call) ?? (isArgument && other === undefined ? sole : undefined) ?? 0;
    const fitting = targets.filter((method) => parametersAt(method, 0).length === arity);
    const isPlain =
      !mention.infix && !mention.typeArguments && fitting.every((method) => explicitLists(method).length === 1);
    const needsTuple = arity > 1 && shape.slot === undefined && neighbours.length > 0;
    if (fitting.length === 0 || !isPlain || needsTuple || !hasStableReceiver(use)) return undefined;
    const applied = replace(
      file,
      { start: mention.name.end, end: mention.end },
      `(${Array(arity).fill('_').join(', ')})`,
    );
    return isWholeOperand(call)
      ? [insert(file, mention.start, '('), { ...applied, text: `${applied.text})` }]
      : [applied];
  };
  return { reason: 'uses it as a function', mend };
}
