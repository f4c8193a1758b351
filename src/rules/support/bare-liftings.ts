// Scala 3 turns a method into a function without a `_`. Nothing marks that, so only the plainest case is looked for.
import type { Method } from '../../model/method';
import { type SourceFile, definitionAt, isTemplate } from '../../model/outline';
import type { Callee } from '../../semantics/calls/callees';
import type { Lifted } from '../../semantics/lifting/use';
import { declarationsOf } from '../../semantics/names/declarations';
import type { Project, View } from '../../semantics/project';
import { groupsIn } from '../../semantics/prefilter/groups';
import { ancestorsOf, classesOf } from '../../semantics/types/hierarchy';
import { readMention } from '../../syntax/bodies/mentions';
import { headerOf } from '../../syntax/headers';
import { tokensOf } from '../../syntax/tokens/file-tokens';

const BARE_RIGHT_SIDE = /= ((?:\w+\.)*)(\w+) *(?=[\r\n;}]|\/\/|$)/g;

/** Each `val g = find` that names overloads of the same file. It gets an empty `_`, and is then judged as `find _` is. */
export function bareLiftingsIn(project: Project, file: SourceFile): Lifted[] {
  if (!file.scala.versions.includes('3')) return [];
  const groups = groupsIn(project, file, (methods, owner) => methods.every((method) => method.owner === owner));
  if (groups.length === 0) return [];
  const overloaded = new Set(groups.map(({ name }) => name));
  return [...file.text.matchAll(BARE_RIGHT_SIDE)].flatMap(({ index, 1: path = '', 2: name = '' }): Lifted | [] => {
    if (!overloaded.has(name)) return [];
    const start = index + '= '.length;
    const end = start + path.length + name.length;
    const { nameEnd, bodyEnd } = definitionAt(file, start);
    // With a written type there is nothing to find, and the file need not be read again.
    if (file.text.slice(nameEnd, index).trim() !== '' || bodyEnd !== end) return [];
    const mention = readMention(tokensOf(file), tokensOf(file).indexAt(end - 1));
    return mention ? { file, mention: { ...mention, eta: { start: end, end } }, placeholders: [] } : [];
  });
}

/** Whether the name alone may be a value after all: a call without arguments, an object, or a member out of sight. */
export function mayBeValue(view: View, { methods, site }: Callee): boolean {
  const takesNothing = ({ lists: [first] }: Method): boolean =>
    first?.kind !== 'explicit' || first.parameters.length === 0;
  const name = methods[0]?.name ?? '';
  const owners = [...methods.map(({ owner }) => owner), ...(site ? classesOf(view, site) : [])];
  return (
    methods.some(takesNothing) ||
    owners.some((owner) => {
      if (!isTemplate(owner) || owner.self) return true;
      const { classes, unknown } = ancestorsOf(view, owner);
      return (
        unknown.length > 0 ||
        classes.some((each) =>
          declarationsOf(each)
            .terms.get(name)
            ?.some(({ kind }) => kind !== 'def'),
        ) ||
        headerOf(owner).lists.some(({ parameters }) => parameters.some((parameter) => parameter.name === name))
      );
    })
  );
}
