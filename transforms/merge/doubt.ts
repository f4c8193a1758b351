// Calls that could not be tied to the overloads, and are too likely theirs to be left to a note.
import { locate } from '../../src/model/finding';
import { Decline } from '../../src/model/fix';
import { type Definition, Modifier, type SourceFile, definitionAt, has, isObject } from '../../src/model/outline';
import { showPlace } from '../../src/model/wording';
import { calleeOf } from '../../src/semantics/calls/callees';
import { enclosingBracket, isArgumentName, tokensNamed } from '../../src/syntax/bodies/mentions';
import { operandStart } from '../../src/syntax/bodies/operands';
import { Token } from '../../src/syntax/tokens';
import { tokensOf } from '../../src/syntax/tokens/file-tokens';
import { parseExpression } from '../../src/syntax/trees/expressions';
import { type Rival, templatesWith } from '../support/separation';
import type { Plan } from './plan';
import { ownParameters } from './shape';
import type { Use } from './uses';

const holdersOf = ({ view, shape }: Plan): Definition[] =>
  templatesWith(view, shape.methods).filter(({ name }) => name !== '');

/** Whether a file defines a method of the name other than the overloads. */
function definesAnother({ shape, rivals, neighbours }: Plan, file: SourceFile): boolean {
  const known = [...rivals.flatMap(({ family }) => family.members), ...neighbours].map(({ definition }) => definition);
  const tokens = tokensOf(file);
  return tokensNamed(tokens, shape.first.name).some(
    (at) => tokens.kind(at - 1) === Token.Def && !known.includes(definitionAt(file, tokens.start(at))),
  );
}

/** It names their parameters; or its file knows their class, and the project has no other method of the name. */
export function isLikelyOurs(plan: Plan, { call: { file, mention } }: Use): boolean {
  if (mention.lists[0]?.args.some(({ name }) => name)) return true;
  const holders = holdersOf(plan).map((holder) =>
    has(holder, Modifier.Implicit) ? (holder.parent ?? holder) : holder,
  );
  return (
    holders.some(({ name }) => name !== '' && tokensNamed(tokensOf(file), name).length > 0) &&
    !plan.view.project.names.filesWith(plan.shape.first.name).some((each) => definesAnother(plan, each))
  );
}

/** Whether nothing known takes the argument list that a token is in. */
function hasUnknownCallee({ view }: Plan, file: SourceFile, at: number): boolean {
  const tokens = tokensOf(file);
  const open = enclosingBracket(tokens, at);
  const callee = parseExpression(file.text, tokens.span(operandStart(tokens, open - 1), open));
  const methods = callee.kind === 'new' ? undefined : (calleeOf(view, file, callee)?.methods ?? []);
  return (
    methods !== undefined && !methods.some(({ parameters }) => parameters.some(({ name }) => name === tokens.name(at)))
  );
}

/** Any expression can be applied, so a call of an instance's `apply` may show only by the names of its arguments. */
export function checkUnseenCalls(plan: Plan, certain: readonly Use[]): void {
  const { view, host, shape } = plan;
  if (shape.first.name !== 'apply' || isObject(host)) return;
  if (has(host, Modifier.Implicit))
    throw new Decline('the calls of an `apply` that an implicit class adds cannot be found');
  const lost = new Set(
    shape.methods
      .flatMap((method) => ownParameters(shape, method).map(({ name }) => name))
      .filter((name) => name !== plan.parameterName),
  );
  for (const file of new Set(holdersOf(plan).flatMap(({ name }) => view.project.names.filesWith(name)))) {
    const tokens = tokensOf(file);
    const seen = certain
      .filter(({ call }) => call.file === file)
      .flatMap(({ call }) => call.mention.lists.flatMap(({ args }) => args.map(({ start }) => start)));
    const stray = [...lost]
      .flatMap((name) => tokensNamed(tokens, name))
      .find((at) => isArgumentName(tokens, at) && !seen.includes(tokens.start(at)) && hasUnknownCallee(plan, file, at));
    if (stray !== undefined)
      throw new Decline(
        `the call at ${showPlace(locate(file, tokens.span(stray)))} may be of this method, and names the argument \`${tokens.name(stray)}\``,
      );
  }
}

/** A class that extends a library's type, and hands each overload on to a namesake, most likely implements that type. */
export function checkDelegation({ rivals }: Plan, certain: readonly Use[]): void {
  const parent = rivals.find(({ family }) => family.unknownParent)?.family.unknownParent;
  const delegates = ({
    method: {
      name,
      definition: { file, bodyStart, bodyEnd },
    },
  }: Rival): boolean =>
    /^\w+\.(\w+)\(/.exec(file.text.slice(bodyStart, bodyEnd))?.[1] === name &&
    !certain.some(({ call }) => call.file === file && call.mention.start === bodyStart);
  if (parent && rivals.every(delegates))
    throw new Decline(`the overloads only delegate, so they probably implement methods of \`${parent}\``);
}
