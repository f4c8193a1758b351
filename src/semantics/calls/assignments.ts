// Scala 2 reads `x = e` as an assignment where the method has no parameter `x` (Scala specification 6.6.1). On 2.13 such
// an argument is an error, but only once the method is chosen.
import type { ParameterList } from '../../model/header';
import type { View } from '../project';
import { standardType } from '../standard/types';
import { meaningOfName } from '../typer/references';
import { type Operand, isExpression } from './arguments';

const isStray = ({ parameters }: ParameterList, { name }: Operand): boolean =>
  name !== undefined && !parameters.some((each) => each.name === name);

/** The arguments, with a positional `Unit` for each whose name the list lacks; nothing if there is no such name. */
export function withAssignments(
  view: View,
  declared: ParameterList,
  operands: readonly Operand[],
): Operand[] | undefined {
  if (view.version === '3' || !operands.some((each) => isStray(declared, each))) return undefined;
  // In a tuple, no name is a parameter's.
  const isTuple = declared.parameters.length === 1 && operands.length > 1;
  return operands.map((each) =>
    isStray(declared, each) || (isTuple && each.name) ? { value: standardType(view, 'scala.Unit') } : each,
  );
}

/** Whether the names that a list lacks are all variables, which 2.12 does assign. */
export function assignsVariables(view: View, declared: ParameterList, operands: readonly Operand[]): boolean {
  const isVariable = ({ name, value }: Operand): boolean => {
    const meaning = name && isExpression(value) ? meaningOfName(view, value.file, name, value.start) : undefined;
    return !!meaning && 'definition' in meaning && meaning.definition.kind === 'var';
  };
  return view.version === '2.12' && operands.filter((each) => isStray(declared, each)).every(isVariable);
}
