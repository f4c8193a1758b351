// Calls on an unknown receiver that are too likely a group's to be left to a note.
import { type Call, hasNamedArgument } from '../../model/call';
import type { Method } from '../../model/method';
import { Modifier, type SourceFile, definitionAt, has } from '../../model/outline';
import { Token, type View, templatesWith, tokensNamed, tokensOf } from '../../semantics';

/** Whether a file defines a method of the name outside the group. */
function definesAnother(file: SourceFile, name: string, group: readonly Method[]): boolean {
  const tokens = tokensOf(file);
  const isOurs = (at: number): boolean =>
    group.some(({ definition }) => definition === definitionAt(file, tokens.start(at)));
  return tokensNamed(tokens, name).some((at) => tokens.kind(at - 1) === Token.Def && !isOurs(at));
}

/** It names their parameters; or its file knows their class, and the project has no other method of the name. */
export function isLikelyOf(view: View, call: Call, name: string, group: readonly Method[]): boolean {
  const own = group.filter(({ definition }) => definition.file.language === 'scala');
  const holders = templatesWith(view, own).map((holder) =>
    has(holder, Modifier.Implicit) ? (holder.parent ?? holder) : holder,
  );
  return (
    hasNamedArgument(call) ||
    (holders.some((holder) => holder.name !== '' && tokensNamed(tokensOf(call.file), holder.name).length > 0) &&
      !view.project.names.filesWith(name).some((file) => definesAnother(file, name, group)))
  );
}
