// Half-typed lines that would take the definitions below them for their own.
import type { Span } from '../../model/source';
import { ANNOTATION, CONTINUES, type Line, OPENS_MEMBERS, isWhole, linesOf, spanOf } from './code-lines';

const MODIFIERS = String.raw`(?:(?:@[\w.]+|abstract|case|final|implicit|inline|lazy|override|private|protected|sealed|transparent)(?:\[\w*\])?[ \t]+)*`;
const DEFINITION = new RegExp(String.raw`^${MODIFIERS}(?:def|val|var|type|class|object|trait|import)\b`);
/** More has to follow each of these. `case cl` is on its way to a case class, unless it is in an enum. */
const LACKS_A_NAME = new RegExp(
  String.raw`^[ \t]*(?:${MODIFIERS}va[lr](?:[ \t][\w ,]*,)?|(?:import|export)(?:[ \t].*[.,])?|case(?: [a-z]+)?)[ \t]*(?:\/\/.*)?$`,
  'm',
);
const MAX_SUSPECTS = 20;

function isBeforeDefinition(lines: readonly Line[], index: number): boolean {
  let next = index + 1;
  while (ANNOTATION.test(lines[next]?.code ?? '')) next++;
  return DEFINITION.test(lines[next]?.code ?? '');
}

/** The header of the class or the like in which a line at this place and depth would be a member. */
function ownerAbove(lines: readonly Line[], index: number, depth: number): Line | undefined {
  const owner = lines.findLast(({ indentation }, at) => at < index && indentation < depth);
  return owner && OPENS_MEMBERS.test(owner.code) && !/\bdef\b/.test(owner.code) ? owner : undefined;
}

/** The lines of a whole text that stop before a name, as `import scala.` does, where a definition follows. */
export function namelessLines(text: string): Span[] {
  if (!LACKS_A_NAME.test(text)) return [];
  const lines = linesOf(text);
  const isNameless = ({ code, indentation }: Line, index: number): boolean => {
    if (!LACKS_A_NAME.test(code) || !isBeforeDefinition(lines, index)) return false;
    if (!/^case(?: \w+)?$/.test(code)) return true;
    const owner = ownerAbove(lines, index, indentation);
    const goesOn = code === 'case' && /^(?:class|object)\b/.test(lines[index + 1]?.code ?? '');
    return owner !== undefined && !/\benum\b/.test(owner.code) && !goesOn;
  };
  return lines
    .filter(isNameless)
    .map((line) => spanOf(text, [line]))
    .filter(({ start, end }) => isWhole(text.slice(start, end)));
}

/** For each line within braces, the indentation of the first other line in them. */
function marginsInBraces(lines: readonly Line[]): (number | undefined)[] {
  const openers: number[] = [];
  return lines.map(({ code }, index) => {
    const opener = openers.at(-1);
    for (const [brace] of code.matchAll(/(?<!')[{}]|[{}](?!')/g)) {
      if (brace === '{') openers.push(index);
      else openers.pop();
    }
    return opener === undefined ? undefined : lines[opener + 1 === index ? index + 1 : opener + 1]?.indentation;
  });
}

/** Without braces, only a header is sure not to own what follows: no definition can stand among its parameters. */
function marginByIndentation(lines: readonly Line[], index: number): number | undefined {
  const [line, next] = [lines[index], lines[index + 1]];
  if (!line || !next || next.indentation <= line.indentation) return undefined;
  if (!/\bdef\b/.test(line.code) || /[={]/.test(line.code) || !isBeforeDefinition(lines, index)) return undefined;
  const owner = ownerAbove(lines, index, next.indentation);
  return owner && owner.indentation >= line.indentation ? next.indentation : undefined;
}

/** Lines that leave something open and are not indented like their neighbours, each with what is deeper than those. */
export function outdentedLines(text: string, lines: readonly Line[]): Span[] {
  const margins = marginsInBraces(lines);
  const suspects: Span[] = [];
  for (const [index, line] of lines.entries()) {
    const { indentation, code } = line;
    const margin = margins[index] ?? marginByIndentation(lines, index);
    if (margin === undefined || (indentation > 0 && indentation >= margin)) continue;
    // Its members would pass for those of an earlier class that is not closed yet.
    if (CONTINUES.test(code) || (OPENS_MEMBERS.test(code) && code.includes('{'))) continue;
    const { start, end } = spanOf(text, [line]);
    if (isWhole(text.slice(start, end))) continue;
    let after = index + 1;
    while ((lines[after]?.indentation ?? 0) > margin) after++;
    if (suspects.push(spanOf(text, lines.slice(index, after))) === MAX_SUSPECTS) break;
  }
  return suspects;
}
