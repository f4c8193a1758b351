// Scala 3 turns a method into a function without a `_`. Nothing marks that, so only the plainest case is looked for.
import { CONSTRUCTOR, type Method } from '../../model/method';
import { type Definition, type SourceFile, definitionAt, isTemplate } from '../../model/outline';
import {
  type Lifted,
  type Project,
  type View,
  ancestorsOf,
  declarationsOf,
  groupsIn,
  headerOf,
  liftedAt,
} from '../../semantics';

/** It only says where to look: the code is read where it matches a name that the file overloads. */
const BARE_RIGHT_SIDE = /= ((?:\w+\.)*)(\w+) *(?=[\r\n;}]|\/\/|$)/g;

/** Each `val g = find` that names overloads of the same file. */
export function bareLiftingsIn(project: Project, file: SourceFile): Lifted[] {
  if (!file.scala.versions.includes('3')) return [];
  const groups = groupsIn(project, file, (methods, owner) => methods.every((method) => method.owner === owner));
  const overloaded = new Set(groups.map(({ name }) => name).filter((name) => name !== CONSTRUCTOR));
  if (overloaded.size === 0) return [];
  return [...file.text.matchAll(BARE_RIGHT_SIDE)].flatMap(({ index, 1: path = '', 2: name = '' }): Lifted | [] => {
    if (!overloaded.has(name)) return [];
    const offset = index + '= '.length + path.length;
    const { nameEnd, headerEnd, bodyEnd } = definitionAt(file, offset);
    return (headerEnd === nameEnd && bodyEnd === offset + name.length && liftedAt(file, offset)) || [];
  });
}

/** Whether the name alone may be a value after all: an object or a class parameter beside the overloads. */
export function mayBeValue(view: View, methods: readonly Method[]): boolean {
  const isValue = ({ kind }: Definition): boolean => kind !== 'def';
  return methods.some(
    ({ name, owner, lists: [first] }) =>
      first?.kind !== 'explicit' ||
      first.parameters.length === 0 ||
      !isTemplate(owner) ||
      ancestorsOf(view, owner).classes.some((each) => declarationsOf(each).terms.get(name)?.some(isValue)) ||
      headerOf(owner).lists.some(({ parameters }) => parameters.some((parameter) => parameter.name === name)),
  );
}
