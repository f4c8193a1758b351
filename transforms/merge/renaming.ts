// The overloads keep their bodies and their places, under names of their own and out of sight.
import { Decline, type Edit, insert, replace } from '../../src/model/fix';
import type { Parameter } from '../../src/model/header';
import { type Method, isAbstract } from '../../src/model/method';
import { Modifier, has, isTopLevelScope, nameSpan } from '../../src/model/outline';
import { placeOfMethod, quoteMethod } from '../../src/model/wording';
import { Token, type View, headerOf, narrowsResult, tokensOf } from '../../src/semantics';
import { removeDefault } from '../support/removal';
import type { Rival } from '../support/separation';
import { accessOf } from '../support/source';
import { type Shape, compact, ownParameters } from './shape';

/** The access of the merged method. Where the overloads differ, the others are private and their conversions will be. */
export function widestAccess(methods: readonly Method[]): string {
  const rank = (method: Method): number =>
    !has(method, Modifier.Private | Modifier.Protected)
      ? 0
      : has(method, Modifier.Protected)
        ? 1
        : has(method, Modifier.Qualified)
          ? 2
          : 3;
  const [widest, ...rest] = methods.toSorted((one, other) => rank(one) - rank(other));
  const access = widest ? accessOf(widest) : '';
  const odd = rest.find(
    (method) =>
      accessOf(method) !== access &&
      (has(method, Modifier.Protected) ||
        isTopLevelScope(method.owner) ||
        method.owner.name === '' ||
        (widest && rank(widest) > 0 && rank(method) === 2)),
  );
  if (odd)
    throw new Decline(
      `${quoteMethod(odd)} is \`${accessOf(odd)}\` and the others are not, which one method cannot express`,
    );
  return access;
}

export const isOverridable = ({ method, family }: Rival): boolean => family.members.length > 1 || isAbstract(method);

/** The merged method is not overridden, so it cannot keep the defaults, the access or the result that an override has. */
export function checkOverrides(view: View, shape: Shape, { method: root, family }: Rival): void {
  for (const member of family.members.filter((each) => each !== root)) {
    const own = ownParameters(shape, member);
    const inherited = (index: number): string | undefined => root.parameters[index]?.default?.text;
    const differs = ({ default: value }: Parameter, index: number): boolean =>
      !!value && value.text !== inherited(index);
    if (member.parameters.some((each, index) => differs(each, index) && !(own.includes(each) && inherited(index))))
      throw new Decline(`${placeOfMethod(member)} has a default of its own`);
    if (member.owner.kind === 'anonymous') continue;
    if (accessOf(root) !== '' && accessOf(member) === '')
      throw new Decline(`${placeOfMethod(member)} is public, and the merged method would not be`);
    const isWrittenAlike = member.result && compact(member.result.text) === compact(root.result?.text ?? '');
    if (!isWrittenAlike && narrowsResult(view, member, root))
      throw new Decline(`${placeOfMethod(member)} narrows the result, which its callers would lose`);
  }
}

function hide(member: Method, rival: Rival): Edit[] {
  const { file, start, keywordStart } = member.definition;
  const { access } = headerOf(member.definition);
  const tokens = tokensOf(file);
  const final = tokens.find(tokens.indexAt(start), tokens.indexAt(keywordStart), (kind) => kind === Token.Final);
  const first = has(member, Modifier.Final) ? tokens.start(final) : keywordStart;
  if (isOverridable(rival)) return access || accessOf(rival.method) ? [] : [insert(file, first, 'protected ')];
  if (!access) return [insert(file, first, 'private ')];
  return access.text === 'private' ? [] : [replace(file, access, 'private')];
}

/** A default that nothing uses any more would be warned about. `stillUsed` are parameters of the family's root. */
export function renameFamily(rival: Rival, name: string, stillUsed: ReadonlySet<Parameter>): Edit[] {
  return rival.family.members.flatMap((member) => {
    const { definition } = member;
    const { file, endMarker } = definition;
    const defaults = member.parameters.flatMap((parameter, index) =>
      stillUsed.has(rival.method.parameters[index] ?? parameter) ? [] : removeDefault(file, parameter),
    );
    const marker = endMarker < 0 ? [] : [replace(file, { start: endMarker, end: definition.end }, name)];
    const gap = /\w/.test(file.text[definition.nameStart - 1] ?? '') ? ' ' : '';
    return [...hide(member, rival), replace(file, nameSpan(definition), gap + name), ...defaults, ...marker];
  });
}
