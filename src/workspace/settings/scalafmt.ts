// The width of lines, from the nearest `.scalafmt.conf`.
import path from 'node:path';
import { getOrCreate } from '../../model/collections';
import { isWithin, readOptional } from '../files/paths';

export const SCALAFMT_FILE = '.scalafmt.conf';
const SCALAFMT_DEFAULT = 80;

/** HOCON's strings, comments, brackets, separators and unquoted words. */
const PIECE = /"""[^]*?"{3,}|"(?:\\.|[^"\\\n])*"|(?:#|\/\/).*|[{}[\]=:]|(?:(?!\/\/)[^\s"#{}[\]=:,])+/g;

/** The last `maxColumn` at the top level. Those of `fileOverride` and of other objects are not the file's own. */
export function maxColumnIn(configuration: string): number {
  const pieces = (configuration.match(PIECE) ?? []).filter((piece) => !/^(?:#|\/\/)/.test(piece));
  const unquoted = (index: number): string => pieces[index]?.replace(/^"(.*)"$/, '$1') ?? '';
  let depth = pieces[0] === '{' ? -1 : 0;
  let width = SCALAFMT_DEFAULT;
  pieces.forEach((piece, index) => {
    if (piece === '{' || piece === '[') depth++;
    if (piece === '}' || piece === ']') depth--;
    const isSet = depth === 0 && unquoted(index) === 'maxColumn' && /^[=:]$/.test(pieces[index + 1] ?? '');
    if (isSet && /^[1-9]\d*$/.test(unquoted(index + 2))) width = Number(unquoted(index + 2));
  });
  return width;
}

/** Answers for a source from the folders above it, up to `top`. Each folder is looked into once, when first asked. */
export function maxColumnsBelow(
  top: string,
  read: (file: string) => string | undefined = readOptional,
): (source: string) => number | undefined {
  const widths = new Map<string, number | null>();
  const widthIn = (folder: string): number | null =>
    getOrCreate(widths, folder, () => {
      const configuration = read(path.join(folder, SCALAFMT_FILE));
      if (configuration !== undefined) return maxColumnIn(configuration);
      const parent = path.dirname(folder);
      return parent !== folder && isWithin(top, parent) ? widthIn(parent) : null;
    });
  return (source) => widthIn(path.dirname(source)) ?? undefined;
}
