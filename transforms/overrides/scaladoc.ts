import { type Edit, replace } from '../../src/model/fix';
import type { Definition } from '../../src/model/outline';
import { commentsIn } from '../../src/semantics';
import type { Renaming } from './spelling';

/** The name of a `@param` tag, and a name that is marked as code. Prose may use the same word for anything. */
const PARAMETER_NAME =
  /(?<=@param\s+)[\p{L}\p{N}_$]+|(?<=`)[^`\r\n]+(?=`)|(?<=\{@code\s|<code>)[\p{L}\p{N}_$]+(?=[}<])/gu;

export function renameInScaladoc({ file, previousEnd, nameStart }: Definition, renaming: Renaming): Edit[] {
  return commentsIn(file.text, previousEnd, nameStart)
    .filter(({ start }) => file.text.startsWith('/**', start))
    .flatMap((comment) =>
      [...file.text.slice(comment.start, comment.end).matchAll(PARAMETER_NAME)].flatMap(({ 0: name, index }) => {
        const start = comment.start + index;
        const renamed = renaming.get(name);
        return renamed === undefined ? [] : replace(file, { start, end: start + name.length }, renamed);
      }),
    );
}
