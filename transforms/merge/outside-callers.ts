// Callers that the engine cannot tie to the overloads, and that are too likely theirs to be left to a note.
import { type Call, hasNamedArgument, nameCalled } from '../../src/model/call';
import { Decline } from '../../src/model/fix';
import { Modifier, type SourceFile, definitionAt, has } from '../../src/model/outline';
import { Token, callOf, codeOf, headOf, templatesWith, tokensNamed, tokensOf } from '../../src/semantics';
import type { Rival } from '../support/separation';
import type { Plan } from './plan';
import type { Use } from './uses';

/** Whether a file defines a method of the name other than the overloads. */
function definesAnother({ shape, rivals, neighbours }: Plan, file: SourceFile): boolean {
  const known = [...rivals.flatMap(({ family }) => family.members), ...neighbours].map(({ definition }) => definition);
  const tokens = tokensOf(file);
  return tokensNamed(tokens, shape.first.name).some(
    (at) => tokens.kind(at - 1) === Token.Def && !known.includes(definitionAt(file, tokens.start(at))),
  );
}

/** It names their parameters; or its file knows their class, and the project has no other method of the name. */
export function isLikelyOurs(plan: Plan, call: Call): boolean {
  const { view, shape } = plan;
  const holders = templatesWith(view, shape.methods).map((holder) =>
    has(holder, Modifier.Implicit) ? (holder.parent ?? holder) : holder,
  );
  return (
    hasNamedArgument(call) ||
    (holders.some(({ name }) => name !== '' && tokensNamed(tokensOf(call.file), name).length > 0) &&
      !view.project.names.filesWith(shape.first.name).some((each) => definesAnother(plan, each)))
  );
}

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
