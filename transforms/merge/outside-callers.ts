// Callers that the engine cannot tie to the overloads, and that are too likely theirs to be left to a note.
import { nameCalled } from '../../src/model/call';
import { Decline } from '../../src/model/fix';
import { callOf, codeOf, headOf } from '../../src/semantics';
import type { Rival } from '../support/separation';
import type { Plan } from './plan';
import type { Use } from './uses';

/** A class that extends a library's type, and hands each overload on to a namesake, most likely implements that type. */
export function checkDelegation({ rivals }: Plan, certain: readonly Use[]): void {
  const parent = rivals.find(({ family }) => family.unknownParent)?.family.unknownParent;
  const delegates = ({ method: { name, definition } }: Rival): boolean => {
    const { body } = codeOf(definition);
    const call = body && callOf(headOf(body));
    return !!call?.receiver && nameCalled(call) === name && !certain.some((use) => use.call === call);
  };
  if (parent && rivals.every(delegates))
    throw new Decline(`the overloads only delegate, so they probably implement methods of \`${parent}\``);
}
