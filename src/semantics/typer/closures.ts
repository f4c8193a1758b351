// A function literal that stands for a partial function, or for an abstract class, is compiled to a class of its own.
import type { Call } from '../../model/call';
import { type Expression, isFunctionLiteral } from '../../model/expression';
import { type Definition, isTemplate, outwardsFrom } from '../../model/outline';
import { ANYTHING } from '../../model/types';
import { surrounding } from '../../syntax/bodies/calls';
import { codeOf } from '../../syntax/bodies/code';
import { makesFunction } from '../calls/eta-expansion';
import type { View } from '../project';
import { functionParts } from '../standard/types';
import { expectedTypeAt } from './expected-type';

/** Whether a call may end up in a class that the source does not show. It errs towards yes. */
export function mayBeInHiddenClass(view: View, call: Call): boolean {
  const needsClass = (value: Expression): boolean => {
    const expected = expectedTypeAt(view, value);
    const isHandler = surrounding(value).outer?.kind === 'try' || value.parent?.parent?.kind === 'try';
    const isLoop = value.parent?.kind === 'call' && value.parent.list.style === 'implied';
    return !isHandler && !isLoop && expected !== ANYTHING && !functionParts(expected);
  };
  const whole = call.stages.at(-1) ?? call.head;
  if (makesFunction(view, whole) && needsClass(whole)) return true;
  for (let outer: Expression | undefined = whole; outer; outer = outer.parent ?? statementOf(outer.owner))
    if (isFunctionLiteral(outer) && needsClass(outer)) return true;
  return false;
}

/** A local definition as a statement of the code around it. */
function statementOf(definition: Definition): Expression | undefined {
  const outer =
    definition.parent?.kind === 'block' && !isTemplate(definition)
      ? [...outwardsFrom(definition.parent)].find(({ kind }) => kind !== 'block')
      : undefined;
  return (
    outer && codeOf(outer).expressions.find((each) => each.kind === 'definition' && each.start === definition.start)
  );
}
