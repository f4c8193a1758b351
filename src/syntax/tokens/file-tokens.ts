// What is read from a file's tokens only when calls or bodies matter, and then kept.
import { groupBy, memoized } from '../../model/collections';
import type { Binder } from '../../model/mention';
import type { SourceFile } from '../../model/outline';
import { readBinders } from '../bodies/binders';
import type { Tokens } from '.';
import { tokenize } from './lexer';

export const tokensOf = memoized((file: SourceFile): Tokens => tokenize(file.text).keep());

const bindersOf = memoized((file: SourceFile) => groupBy(readBinders(tokensOf(file)), (binder) => binder.name));

/** The innermost binder that the name at an offset is, or refers to. A definition inside its extent may still shadow it. */
export function binderAt(file: SourceFile, name: string, offset: number): Binder | undefined {
  const binders = bindersOf(file).get(name) ?? [];
  return (
    binders.find(({ nameSpan }) => nameSpan.start === offset) ??
    binders.findLast(({ extent }) => extent.start <= offset && offset < extent.end)
  );
}
