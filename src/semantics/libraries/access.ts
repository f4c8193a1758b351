import { type Definition, Modifier, has, isLibrary, outwardsFrom } from '../../model/outline';
import { headerOf } from '../../syntax/headers';
import { declarationsOf, isType } from '../names/declarations';

function isPrivateFor(member: Definition, user: Definition): boolean {
  if (!has(member, Modifier.Private)) return false;
  const within = /\[`?(.*?)`?\]/.exec(headerOf(member).access?.text ?? '')?.[1];
  return ![...outwardsFrom(user)].some(
    ({ kind, name }) => (kind === 'package' || kind === 'packageObject') && name.split('.').includes(within ?? ''),
  );
}

/** Whether a library's definition is private, with all its overloads, to code in the packages around another. */
export function isHiddenFrom(member: Definition, user: Definition): boolean {
  if (!isLibrary(member.file) || !isPrivateFor(member, user)) return false;
  const overloads = isType(member) || !member.parent ? [] : declarationsOf(member.parent).terms.get(member.name);
  return (overloads ?? []).every((each) => isPrivateFor(each, user));
}
